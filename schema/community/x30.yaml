# yaml-language-server: $schema=../metaschema.json
family: X30
use: heading
label: {en: Uniform titles, fr: Titres uniformes, machine_translated: true}
definition:
  en: >-
    Titles of publications, as a subject of the resource (630) or as something that it issues or is tied
    to (730). Titles of programs and events go in 245 and 740.
  fr: >-
    Titres de publications, qu'elles soient un sujet de la ressource (630) ou que celle-ci les publie ou y
    soit liée (730). Les titres de programmes et d'événements vont en 245 et 740.
repeatable: true
fields:
  "630":
    use: subdivided-heading
    label: {en: Subject added entry - Uniform title, fr: Vedette-matière - Titre uniforme}
    definition:
      en: >-
        A work known by its title that is the subject of the resource, as with a study group. A
        publication that the resource issues goes in 730.
      fr: >-
        Œuvre connue par son titre qui est le sujet de la ressource, comme dans le cas d'un groupe
        d'étude. Une publication de la ressource va en 730.
  "730":
    label:
      en: Added entry - Publication title
      fr: Vedette secondaire - Titre de publication
      machine_translated: true
    definition:
      en: Makes searchable the title of a publication tied to the resource, such as a newsletter cited in 581.
      fr: Rend repérable le titre d'une publication liée à la ressource, par exemple un bulletin cité en 581.
indicator1: {use: nonfiling-zero-to-nine}
indicator2:
  - {use: thesaurus-of-community-name, only: ["630"]}
  - {use: undefined, only: ["730"]}
subfields:
  "a":
    use: title
    definition:
      en: What the publication is called, without the number or name of any part.
      fr: Appellation de la publication, sans le numéro ni le nom d'une partie.
  "f": {use: date-of-work}
  "n": {use: part-number-of-work}
  "p": {use: part-name-of-work}
  "s": {use: version, repeatable: false}
  "v": {use: form-subdivision, only: ["630"]}
  "x": {use: general-subdivision, only: ["630"]}
  "y": {use: chronological-subdivision, only: ["630"]}
  "z": {use: geographic-subdivision, only: ["630"]}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading, only: ["630"]}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["630"]}
conventions:
  - community-nonfiling-in-indicator-1
  - final-punctuation-in-principle
  - mark-inside-closing-quote
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - heading-drops-initial-article
  - {use: no-mark-before-subdivision, only: ["630"]}
  - {use: dash-shown-before-subdivisions, only: ["630"]}
examples:
  - "630 06$aMille et une nuits."
  - "730 2#$aL'écho du quartier."
