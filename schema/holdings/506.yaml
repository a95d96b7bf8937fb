# yaml-language-server: $schema=../metaschema.json
tag: "506"
use: bibliographic/506
definition:
  en: Who may consult this copy, and on what conditions. What they may then do with it goes in 845.
  fr: >-
    Indique qui peut consulter cet exemplaire, et à quelles conditions. L'usage qu'on peut ensuite en
    faire va en 845.
indicator1: {history: []}
subfields:
  without: ["0", "1"]
  "f": {history: []}
  "u": {history: []}
  "2": {history: []}
examples:
  - fields: "506 1#$aOnline access limited by licence;$dStudents and staff."
    comment:
      en: A restriction, and who is exempt from it.
      fr: Une restriction, et ceux qui en sont exemptés.
  - fields: "506 1#$aConsultation sur place seulement."
    comment: {en: A copy that cannot be borrowed., fr: Un exemplaire exclu du prêt.}
    lang: fr
  - fields: "506 0#$3v.1-30(1901-1930)$aFree to read online.$fUnrestricted online access$2star"
    comment:
      en: Part of a run is open to all, in words and as a standard term.
      fr: Une partie de la collection est ouverte à tous, ce que disent un texte et un terme normalisé.
  - fields: "506 1#$3Carnets de terrain$aFermés jusqu'en 2040;$bArchiviste en chef;$eConvention de donation.$g20400101$5CaQMBN"
    comment:
      en: An embargo, with who enforces it, its basis and the day on which it ends.
      fr: Un embargo, avec son responsable, son fondement et le jour où il prend fin.
    lang: fr
  - fields: "506 ##$aGlass negatives kept in cold storage;$cOrder two days ahead."
    comment:
      en: What a reader must arrange, with no statement of whether access is restricted.
      fr: Les dispositions que doit prendre le lecteur, sans indiquer si l'accès est restreint.
history:
  - {year: 2006, change: new}
