# yaml-language-server: $schema=../metaschema.json
tag: "856"
use: bibliographic/856
definition:
  en: >-
    Where and how to reach the item, or something related to it, online. In embedded holdings, the field may
    repeat only if no other holdings field depends on one particular occurrence.
  fr: >-
    Où et comment accéder en ligne au document ou à une ressource connexe. Dans un fonds intégré, la zone ne
    se répète que si aucune autre zone de fonds ne dépend d'une occurrence précise.
subfields:
  without: ["e"]
  "8":
    history:
      - {year: 1991, change: new}
conventions:
  - one-linked-group-when-embedded
examples:
  - fields: "856 40$uhttps://example.org/journals/soil-letters/$zSign in with your library card$71"
    comment:
      en: The online journal that the record describes, open to subscribers only.
      fr: La revue en ligne que décrit la notice, réservée aux abonnés.
  - fields: "856 41$31921-1954$uhttps://example.org/numerique/echo-des-mines/$yLire la version numérisée$70"
    comment:
      en: A free digitized version of a printed newspaper, with the years covered and the words for the link.
      fr: La version numérisée et gratuite d'un journal imprimé, avec les années couvertes et le texte du lien.
    lang: fr
  - fields: "856 42$3Finding aid$uhttps://example.org/archives/ferry-company.pdf$qapplication/pdf"
    comment:
      en: A related resource, and its file format.
      fr: Une ressource connexe, et son format de fichier.
  - fields: "856 43$3Tome 2$uhttps://example.org/atlas/tome-2/$hhttp://example.org/ancien/atlas2.html"
    comment:
      en: One part of an online work, with an address that no longer works.
      fr: Une partie d'un ouvrage en ligne, avec une adresse qui ne fonctionne plus.
    lang: fr
  - fields: "856 44$3Table of contents$uhttps://example.org/contents/4417.html"
    comment:
      en: An online version of one part of a printed book.
      fr: La version en ligne d'une partie d'un livre imprimé.
  - fields: "856 1#$uftp://example.org/pub/tides/2019.csv$xChecked in March 2024"
    comment:
      en: A file reached by FTP, with a note for staff.
      fr: Un fichier accessible par FTP, avec une note destinée au personnel.
