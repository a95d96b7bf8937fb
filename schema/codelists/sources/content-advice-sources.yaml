# yaml-language-server: $schema=../../metaschema.json
label:
  en: Content advice classification source codes
  fr: Codes sources des classements d'avis sur le contenu
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  bbfc: British Board of Film Classification
  mpaa: Motion Picture Association of America Film Ratings
