# Demo data: teasers that texts refer to as $[name].
- name: repairs
  teaser:
    type: html
    html:
      de: <p>Wir flicken Risse und tauschen Reißverschlüsse.</p>
      en: <p>We patch tears and replace zips.</p>
