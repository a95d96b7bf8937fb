# yaml-language-server: $schema=../metaschema.json
# What subfields of different names hold alike.
subfields:
  holds-date: {pattern: "[0-9]{8}", form: {en: "a date, yyyymmdd", fr: "une date, aaaammjj"}}
  holds-relator: {codelist: relators, also: "[a-z]+:[^ ]+", form: {en: a URI, fr: un URI}}
  holds-vocabulary: {codelist: [subject-sources, genre-form-sources, name-title-sources]}
  holds-declination: {pattern: "[NS][0-9]{7}", form: {en: "N or S, then dddmmss", fr: "N ou S, puis dddmmss"}}

  holds-right-ascension:
    pattern: "[0-9]{6}"
    form: {en: "hours, minutes and seconds, hhmmss", fr: "heures, minutes et secondes, hhmmss"}
