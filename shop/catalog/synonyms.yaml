# Demo data. By language, groups of search terms that find each other.
de:
  - [Jacke, Anorak]
  - [Regenjacke, Hardshell]
  - [Pullover, Pulli]
  - [Mütze, Beanie]
  - [Rucksack, Daypack]
  - [Wanderschuh, Trekkingschuh]
  - [Isomatte, Schlafmatte]
  - [Stirnlampe, Kopflampe]
en:
  - [rain jacket, raincoat, cagoule]
  - [trousers, pants]
  - [jumper, sweater, pullover]
  - [backpack, rucksack]
  - [sleeping mat, sleeping pad]
  - [head torch, headlamp]
  - [grey, gray]
