# yaml-language-server: $schema=../metaschema.json
label:
  en: MARC 21 Format for Community Information
  fr: Format MARC 21 sur les renseignements communautaires
definition:
  en: >-
    Records for a directory of local resources rather than for documents: organizations, programs,
    services, events and people with expertise to share. They say what is offered, to whom, where, when
    and at what cost.
  fr: >-
    Notices d'un répertoire de ressources locales plutôt que de documents : organismes, programmes,
    services, événements et personnes-ressources. Elles disent ce qui est offert, à qui, où, quand et à
    quel prix.
identified_by: LDR/06
entered_on: 008/00-05
named_by: ["245", "1XX"]
official_page: https://www.loc.gov/marc/community/ci{tag}.html
blocks:
  "00X": {en: Control fields, fr: Zones de contrôle}
  "0XX": {en: Numbers and codes, fr: Numéros et codes}
  "1XX": {en: Primary names, fr: Noms principaux}
  "2XX": {en: Titles and addresses, fr: Titres et adresses}
  "3XX": {en: "Hours, facilities and equipment", fr: "Heures, installations et équipement"}
  "4XX": {en: Series, fr: Collections}
  "5XX": {en: Notes, fr: Notes}
  "6XX": {en: Subject access, fr: Accès par sujet}
  "7XX": {en: Added entries, fr: Vedettes secondaires}
  "8XX":
    en: Location, alternate graphics and provenance
    fr: Localisation, autres graphies et provenance
control_subfields:
  "0":
    use: authority-number
    history:
      - {year: 2007, change: new}
      - year: 2010
        change: redefined
        was: {label: {en: Authority record control number, fr: Numéro de contrôle de notice d'autorité}}
      - {year: 2016, change: redescribed}
  "1": {use: real-world-object-uri}
  "6":
    use: linkage
    history:
      - {year: 2018, change: redescribed}
  "8": {use: field-link-with-types, table: {without: ["a", "x"]}}
repairs: [blanks, pad-code, clear-undefined, duplicate-field]
rules:
  - {count: {of: ["1XX"], max: 1}}
  - use: heading-has-entry-element
    each: ["1XX", "600", "610", "611", "630", "648", "650", "651", "656", "657", "700", "710", "711", "730", "740"]
  - {use: address-is-a-uri, each: ["856", "857", "883"]}
  - {use: object-is-a-uri, each: ["1XX", "6XX", "7XX"]}
  - when: {field: "656"}
    require: "100"
    severity: notice
    note:
      en: An occupation in 656 is that of the person named in 100. Add the name.
      fr: Une profession en 656 est celle de la personne nommée en 100. Ajoutez ce nom.
  - when: {field: {tag: "571", indicator1: "1"}}
    require: {tag: "571", indicator1: "0"}
    severity: notice
    note:
      en: A note on the services that volunteers provide goes with one on volunteer opportunities (first indicator 0).
      fr: >-
        Une note sur les services des bénévoles accompagne une note sur les possibilités de bénévolat (premier
        indicateur 0).
