# Demo data: these brands are invented.
- { id: nebelgrat, name: Nebelgrat }
- { id: fernholt, name: Fernholt }
- { id: kieselbach, name: Kieselbach }
