# yaml-language-server: $schema=../metaschema.json
# The older formats and the materials that an entry of history may concern.
scopes:
  can-marc: {en: CAN/MARC only, fr: CAN/MARC seulement}
  usmarc: {en: USMARC only, fr: USMARC seulement}
  books: {en: Books, fr: Livres}

  archives:
    en: Archival and manuscripts control
    fr: Documents d'archives et manuscrits
    machine_translated: true

  computer-files: {en: Computer files, fr: Fichiers d'ordinateur}
  maps: {en: Maps, fr: Cartes géographiques}
  music: {en: Music, fr: Musique}
  visual-materials: {en: Visual materials, fr: Documents visuels}
  serials: {en: Serials, fr: Publications en série}
