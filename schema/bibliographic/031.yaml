# yaml-language-server: $schema=../metaschema.json
tag: "031"
label: {en: Musical incipits information, fr: Information relative aux incipits musicaux}
definition:
  en: >-
    The opening notes of a piece or movement, written in a plain-text music code, with the opening words
    if it is sung. It tells apart works, above all in manuscript, whose titles say too little.
  fr: >-
    Premières notes d'une pièce ou d'un mouvement, écrites dans un code musical en texte brut, avec les
    premières paroles s'il y a lieu. Elles distinguent les œuvres, surtout manuscrites, dont le titre ne
    suffit pas.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Number of work, fr: Numéro de l'œuvre}
    definition:
      en: Which work the incipit is from, counted in the order of the record; 1 if there is only one.
      fr: Rang, dans la notice, de l'œuvre d'où vient l'incipit; 1 s'il n'y en a qu'une.
    repeatable: false
  "b":
    label: {en: Number of movement, fr: Numéro du mouvement}
    definition:
      en: Which movement of the work it is from, counted in order; 1 if there is only one.
      fr: Rang du mouvement dans l'œuvre; 1 s'il n'y en a qu'un.
    repeatable: false
  "c":
    label: {en: Number of excerpt, fr: Numéro de l'extrait}
    definition:
      en: The rank of this incipit among those of the movement; 1 if it is the only one.
      fr: Rang de cet incipit parmi ceux du mouvement; 1 s'il est le seul.
    repeatable: false
  "d":
    label: {en: Caption or heading, fr: Titre ou en-tête}
    definition:
      en: The words at the head of the passage, such as its title or tempo.
      fr: Mots placés en tête du passage, comme son titre ou son tempo.
    repeatable: true
  "e":
    label: {en: Role, fr: Rôle}
    definition:
      en: The character who sings the passage, as in an opera.
      fr: Personnage qui chante le passage, dans un opéra par exemple.
    repeatable: false
  "g":
    label: {en: Clef, fr: Clé}
    definition:
      en: "The clef found in the source, in the code that $2 names: G-2 for the treble clef in Plaine & Easie."
      fr: "Clé que porte la source, dans le code nommé en $2 : G-2 pour la clé de sol en Plaine & Easie."
    repeatable: false
  "m":
    label: {en: Voice/instrument, fr: Voix ou instrument}
    definition:
      en: >-
        Who sings or plays the notes in $p, usually as a code from the cataloguing agency's list, otherwise in
        the source's words.
      fr: >-
        Voix ou instrument qui exécute les notes de $p, d'ordinaire en code tiré de la liste de l'organisme de
        catalogage, sinon dans les mots de la source.
    repeatable: false
  "n":
    label: {en: Key signature, fr: Armature}
    definition:
      en: "An x for sharps or a b for flats, then the notes that they alter, in capitals: xFC, bBEA."
      fr: >-
        Un x pour les dièses ou un b pour les bémols, puis les notes altérées, en lettres majuscules : xFC,
        bBEA.
    repeatable: false
  "o":
    label: {en: Time signature, fr: Indication de la mesure}
    definition:
      en: >-
        The metre or mensuration, as a fraction (3/4), a number or a sign (c, c/, o); nd if the source has
        none. It is needed whenever $p is given or $2 is pe or da.
      fr: >-
        Mesure ou signe de mensuration, en fraction (3/4), en chiffre ou en symbole (c, c/, o); nd si la
        source n'en porte pas. Obligatoire dès que $p est présente ou que $2 vaut pe ou da.
    repeatable: false
  "p":
    label: {en: Musical notation, fr: Notation musicale}
    definition:
      en: The first ten to twelve notes of the chosen staff, in the code that $2 names.
      fr: Les dix à douze premières notes de la portée choisie, dans le code nommé en $2.
    repeatable: false
  "q":
    use: general-note
    definition:
      en: Free text on the incipit, such as an account of the discrepancies that an exclamation mark in $s announces.
      fr: Texte libre sur l'incipit, par exemple l'explication des anomalies qu'annonce un point d'exclamation en $s.
    repeatable: true
  "r":
    label: {en: Key or mode, fr: Tonalité ou mode}
    definition:
      en: >-
        A capital from A to G for a major key and a lowercase letter for a minor one, with x for sharp or b
        for flat; 1 to 12 for the church modes.
      fr: >-
        Une majuscule de A à G pour un ton majeur et une minuscule pour un ton mineur, avec x pour dièse ou b
        pour bémol; de 1 à 12 pour les modes grégoriens.
    repeatable: false
  "s":
    label: {en: Coded validity note, fr: Note codée concernant la validité}
    definition:
      en: >-
        How far the incipit can be trusted: ? for an error left as it is, + for an error corrected, t for a
        transcription from another notation, ! for a problem discussed in $q.
      fr: >-
        Fiabilité de l'incipit : ? pour une erreur laissée telle quelle, + pour une erreur corrigée, t pour
        une transcription d'une autre notation, ! pour un problème commenté en $q.
    repeatable: true
  "t":
    label: {en: Text incipit, fr: Incipit du texte}
    definition:
      en: The opening words as the source gives them. If the music has several texts, each takes a subfield.
      fr: >-
        Premiers mots du texte, tels que la source les donne. Si la musique a plusieurs textes, chacun a sa
        sous-zone.
    repeatable: true
  "u":
    use: uri
    definition:
      en: The address of a sound, image or notation file of the incipit.
      fr: Adresse d'un fichier sonore, d'une image ou d'un fichier de notation de l'incipit.
  "y":
    use: link-text
    definition:
      en: Words to show as the link, in place of the address in $u.
      fr: Mots à afficher comme lien, à la place de l'adresse de $u.
  "z":
    use: public-note
    definition:
      en: A remark for readers about the online source that the field points to.
      fr: Remarque destinée au public sur la source en ligne vers laquelle pointe la zone.
  "2":
    label: {en: System code, fr: Système d'encodage}
    definition:
      en: The code of the notation used in $p, such as pe for Plaine & Easie or da for DARMS.
      fr: Code de la notation employée en $p, comme pe pour Plaine & Easie ou da pour DARMS.
    repeatable: false
    codelist: musical-incipit-sources
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {when: {subfield: "p"}, require: ["2"]}
  - when: {subfield: "p"}
    require: "o"
    severity: warning
    note:
      en: An incipit in $p needs its time signature. Write nd if it has none.
      fr: Un incipit en $p exige son indication de mesure. Écrivez nd s'il n'en a pas.
  - when: {subfield: {"2": [pe, da]}}
    unless: {subfield: "p"}
    require: "o"
    severity: warning
    note:
      en: The Plaine & Easie and DARMS codes need a time signature. Write nd if there is none.
      fr: Les codes Plaine & Easie et DARMS exigent une indication de mesure. Écrivez nd s'il n'y en a pas.
examples:
  - "031 ##$a1$b1$c1$mS$gG-2$oc$p'4CCCD/2ED/4CEDD/1C/$tAu clair de la lune$2pe"
history:
  - {year: 2004, change: new}
