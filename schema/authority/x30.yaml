# yaml-language-server: $schema=../metaschema.json
family: X30
use: subdivided-heading
label: {en: Uniform titles, fr: Titres uniformes, machine_translated: true}
definition:
  en: >-
    Titles of works and series that are not entered under a creator's name, such as scriptures, anonymous
    classics and films, in 130, 430, 530 and 730.
  fr: >-
    Titres d'œuvres et de collections qui ne sont pas entrées sous le nom d'un créateur, comme les livres
    sacrés, les classiques anonymes et les films, en 130, 430, 530 et 730.
fields:
  "130":
    label: {en: Heading - Uniform title, fr: Vedette - Titre uniforme}
    definition:
      en: >-
        The work or series that the record is about, when its title alone names it. A work entered under
        its creator goes in 100, 110 or 111, with the title in $t.
      fr: >-
        Œuvre ou collection qui fait l'objet de la notice, lorsque son titre suffit à la nommer. Une œuvre
        entrée sous son créateur va en 100, 110 ou 111, avec le titre en $t.
    repeatable: false
  "430":
    label: {en: See from tracing - Uniform title, fr: Rappel de renvoi « voir » - Titre uniforme}
    definition:
      en: >-
        A title that is not used, such as a translated or shortened one. Whoever searches for it is sent
        to the heading in 1XX.
      fr: >-
        Titre non retenu, par exemple un titre traduit ou abrégé. Un renvoi « voir » mène de cette forme à
        la vedette de la zone 1XX.
    repeatable: true
  "530":
    label: {en: See also from tracing - Uniform title, fr: Rappel de renvoi « voir aussi » - Titre uniforme}
    definition:
      en: >-
        A title that is a heading in its own right and is related to the one in 1XX, such as the earlier
        title of a series or the source of an adaptation. A mere variant goes in 430.
      fr: >-
        Titre qui est une vedette à part entière, apparentée à celle de la zone 1XX, par exemple le titre
        antérieur d'une collection ou la source d'une adaptation. Une simple variante va en 430.
    repeatable: true
  "730":
    label:
      en: Established heading linking entry - Uniform title
      fr: Liaison des vedettes établies - Titre uniforme
    definition:
      en: >-
        A title that stands for the same thing as the 1XX, usually in another thesaurus or file and often in
        another language. The second indicator says which.
      fr: >-
        Titre qui désigne la même chose que la zone 1XX, d'ordinaire dans un autre thésaurus ou fichier et
        souvent dans une autre langue. Le second indicateur précise lequel.
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - use: nonfiling-characters
    only: ["130", "430", "530"]
    codes: {without: ["#"]}
  - {use: thesaurus-of-link, only: ["730"]}
subfields:
  "a":
    use: uniform-title
    definition:
      en: >-
        The title by which this field names the work or series. A qualifier in parentheses stays in this
        subfield, except the date of a treaty, which goes in $d.
      fr: >-
        Titre sous lequel la zone nomme l'œuvre ou la collection. Un qualificatif entre parenthèses reste dans
        cette sous-zone, sauf la date d'un traité, qui va en $d.
  "d": {use: date-of-treaty-signing}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "i":
    - {use: tracing-information, only: ["430", "530"]}
    - {use: link-information, only: ["730"]}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music}
  "n": {use: part-number-of-work}
  "o": {use: arranged-statement-for-music}
  "p": {use: part-name-of-work}
  "r": {use: key-for-music}
  "s": {use: version-in-headings}
  "t":
    use: title-of-work
    definition:
      en: The title as a title page gives it. It is hardly ever needed, since $a already names the work.
      fr: >-
        Titre tel que le donne une page de titre. Il ne sert presque jamais, puisque la sous-zone $a nomme
        déjà l'œuvre.
  "u": {use: record-control-number, only: ["730"]}
  "v":
    - {use: form-subdivision, only: ["130", "430", "530"]}
    - {use: form-subdivision-in-links, only: ["730"]}
  "w":
    - {use: tracing-control, only: ["430", "530"]}
    - {use: link-control, only: ["730"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0":
    use: authority-number
    only: ["530", "730"]
    history:
      - {year: 1997, change: new}
  "1": {use: real-world-object-uri, only: ["530", "730"]}
  "2": {use: source-of-link, only: ["730"]}
  "3": {use: authority-number-in-subfield-3}
  "4":
    - {use: tracing-relationship, only: ["430", "530"]}
    - {use: link-relationship-in-headings, only: ["730"]}
  "5": {use: institution, only: ["430", "530", "730"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["730"]}
conventions:
  - {use: nonfiling, only: ["130", "430", "530"]}
  - no-final-period
  - heading-punctuated-by-its-rules
  - mark-inside-closing-quote
  - no-mark-before-subdivision
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - dash-shown-before-subdivisions
  - {use: see-reference-words, only: ["430"]}
  - {use: see-also-reference-words, only: ["530"]}
  - {use: heading-link-words, only: ["730"]}
  - {use: order-in-heading-links, only: ["730"]}
examples:
  - "130 #0$aSir Gawain and the Green Knight.$lFrench"
  - "130 #0$aRoman de Renart"
  - "430 #0$aGawain and the Green Knight"
  - "430 #0$aRenart (Roman)"
  - "530 #0$wa$aCahiers de géographie de Québec"
  - "730 #6$aMille et une nuits"
