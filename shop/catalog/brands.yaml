# Demo data: these brands are invented.
- { id: nebelgrat, name: Nebelgrat, image: { url: brands/nebelgrat.svg, alt: Nebelgrat } }
- { id: fernholt, name: Fernholt, image: { url: brands/fernholt.svg, alt: Fernholt } }
- { id: kieselbach, name: Kieselbach, image: { url: brands/kieselbach.svg, alt: Kieselbach } }
- { id: firnlicht, name: Firnlicht, image: { url: brands/firnlicht.svg, alt: Firnlicht } }
- { id: trittholm, name: Trittholm, image: { url: brands/trittholm.svg, alt: Trittholm } }
- { id: glimmwerk, name: Glimmwerk, image: { url: brands/glimmwerk.svg, alt: Glimmwerk } }
