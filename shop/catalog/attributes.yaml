# Demo data: what the products refer to by ID. See docs/catalog.md.
variations:
  color:
    label: { de: Farbe, en: Colour }
    values:
      red: { name: { de: Rot, en: Red }, css: '#c8433a', image: swatches/red.svg }
      burgundy:
        name: { de: Weinrot, en: Burgundy }
        css: '#86304a'
        family: red
        image: swatches/burgundy.svg
      blue: { name: { de: Blau, en: Blue }, css: '#3577bd', image: swatches/blue.svg }
      navy:
        name: { de: Nachtblau, en: Navy }
        css: '#2f4570'
        family: blue
        image: swatches/navy.svg
      teal:
        name: { de: Petrol, en: Teal }
        css: '#25868c'
        family: blue
        image: swatches/teal.svg
      green: { name: { de: Grün, en: Green }, css: '#43855a', image: swatches/green.svg }
      olive:
        name: { de: Oliv, en: Olive }
        css: '#737c45'
        family: green
        image: swatches/olive.svg
      yellow: { name: { de: Gelb, en: Yellow }, css: '#e8b631', image: swatches/yellow.svg }
      orange: { name: Orange, css: '#e27b35', image: swatches/orange.svg }
      sand: { name: Sand, css: '#c7ab7e', family: brown, image: swatches/sand.svg }
      brown: { name: { de: Braun, en: Brown }, css: '#8a5c3b', image: swatches/brown.svg }
      grey: { name: { de: Grau, en: Grey }, css: '#858d96', image: swatches/grey.svg }
      black: { name: { de: Schwarz, en: Black }, css: '#3a3e45', image: swatches/black.svg }
  size: { label: { de: Größe, en: Size } }
  volume: { label: { de: Volumen, en: Volume }, unit: l }
  length: { label: { de: Länge, en: Length }, unit: cm }

features:
  activity:
    label: { de: Aktivität, en: Activity }
    filterable: true
    values:
      hiking: { de: Wandern, en: Hiking }
      climbing: { de: Klettern, en: Climbing }
      running: { de: Laufen, en: Running }
      cycling: { de: Radfahren, en: Cycling }
      camping: Camping
      travel: { de: Reisen, en: Travel }
      winter: { de: Wintertouren, en: Winter touring }
  protection:
    label: { de: Wetterschutz, en: Weather protection }
    filterable: true
    values:
      rain: { name: { de: Wasserdicht, en: Waterproof }, image: features/rain.svg }
      wind: { name: { de: Winddicht, en: Windproof }, image: features/wind.svg }
      snow: { name: { de: Wärmend, en: Insulating }, image: features/snow.svg }
      sun: { name: { de: Sonnenschutz, en: Sun protection }, image: features/sun.svg }
  waterColumn:
    label: { de: Wassersäule, en: Hydrostatic head }
    unit: mm
    filterable: true
    values:
      '1500': '1500'
      '2000': '2000'
      '3000': '3000'
      '4000': '4000'
      '10000': { name: '10000', image: features/rain.svg }
      '12000': { name: '12000', image: features/rain.svg }
      '15000': { name: '15000', image: features/rain.svg }
      '28000': { name: '28000', image: features/rain.svg }
  brightness: { label: { de: Helligkeit, en: Brightness }, unit: lm, filterable: true }
  backLength: { label: { de: Rückenlänge, en: Back length }, unit: cm }
  fit: { label: { de: Passform, en: Fit } }
  quantity: { label: { de: Empfohlene Anzahl, en: Suggested quantity } }

specifications:
  care: { label: { de: Pflege, en: Care }, type: text, group: { de: Stoff, en: Fabric } }
  fabricWeight:
    label: { de: Flächengewicht, en: Fabric weight }
    type: integer
    unit: g/m²
    group: { de: Stoff, en: Fabric }
  liningColor:
    label: { de: Futterfarbe, en: Lining colour }
    type: color
    group: { de: Stoff, en: Fabric }
  recycled:
    label: { de: Aus Recyclingmaterial, en: Made from recycled material }
    type: boolean
    group: { de: Stoff, en: Fabric }
    filterable: true
  seasons:
    label: { de: Jahreszeiten, en: Seasons }
    type: enum
    group: { de: Allgemein, en: General }
    filterable: true
    values:
      spring: { de: Frühling, en: Spring }
      summer: { de: Sommer, en: Summer }
      autumn: { de: Herbst, en: Autumn }
      winter: Winter
  released:
    label: { de: Erschienen am, en: Released on }
    type: date
    group: { de: Allgemein, en: General }
  pages: { label: { de: Seiten, en: Pages }, type: integer, group: { de: Allgemein, en: General } }
  packedVolume:
    label: { de: Packvolumen, en: Packed volume }
    type: decimal
    unit: l
    group: { de: Allgemein, en: General }
  sleeps:
    label: { de: Schlafplätze, en: Sleeps }
    type: integer
    group: { de: Leistung, en: Performance }
    filterable: true
  comfortTemperature:
    label: { de: Komforttemperatur, en: Comfort temperature }
    type: integer
    unit: °C
    group: { de: Leistung, en: Performance }
    filterable: true
  purchasingNote: { label: { de: Einkaufsnotiz, en: Purchasing note }, type: text, public: false }

badges:
  bestseller: { de: Bestseller, en: Best seller }
  ultralight: { de: Ultraleicht, en: Ultralight }

services:
  repair:
    name: { de: Reparaturservice, en: Repair service }
    html:
      de: <p>Wir flicken Risse und Nähte <strong>fünf Jahre</strong> lang.</p>
      en: <p>We mend tears and seams for <strong>five years</strong>.</p>
  resoling:
    name: { de: Neubesohlung, en: Resoling }
    html:
      de: <p>Abgelaufene Sohlen erneuern wir in drei Wochen.</p>
      en: <p>We replace worn soles within three weeks.</p>
  reproofing:
    name: { de: Imprägnierung, en: Reproofing }
    html:
      de: <p>Die erste Nachimprägnierung ist kostenlos.</p>
      en: <p>The first reproofing is free.</p>

relations:
  accessories: { de: Passt dazu, en: Goes well with }
  alternatives: { de: Alternativen, en: Alternatives }
