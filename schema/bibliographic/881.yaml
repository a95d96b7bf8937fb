# yaml-language-server: $schema=../metaschema.json
tag: "881"
label: {en: Manifestation statements, fr: Mentions de manifestation}
definition:
  en: >-
    What the resource says about itself, copied just as it stands, without the order or punctuation that 245, 250
    and 264 impose. Its subfields sort the text into broad kinds only.
  fr: >-
    Ce que la ressource dit d'elle-même, copié tel quel, sans l'ordre ni la ponctuation qu'imposent les zones 245,
    250 et 264. Ses sous-zones ne répartissent le texte qu'en grandes catégories.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Manifestation statement, high-level/general
      fr: Mention de manifestation, niveau élevé/général
    definition:
      en: Text copied from the resource without being sorted by kind, or that fits none of $b to $n.
      fr: Texte copié de la ressource sans être trié par nature, ou qui ne relève d'aucune des sous-zones $b à $n.
    repeatable: true
  "b":
    label: {en: Manifestation identifier statement, fr: Mention d'identificateur de manifestation}
    definition:
      en: >-
        The numbers and codes that the resource bears, such as an ISBN, a plate number or a fingerprint,
        copied as found.
      fr: Numéros et codes que porte la ressource, comme un ISBN, un cotage ou une empreinte, copiés tels quels.
    repeatable: true
  "c":
    label:
      en: Manifestation title and responsibility statement
      fr: Titre et mention de responsabilité de manifestation
    definition:
      en: >-
        The titles, and the names of those responsible for the content, copied as found. Those of an edition
        or a series go in $d or $l.
      fr: >-
        Titres et noms des responsables du contenu, copiés tels quels. Ceux d'une édition ou d'une collection
        vont en $d ou en $l.
    repeatable: true
  "d":
    label: {en: Manifestation edition statement, fr: Mention d'édition de manifestation}
    definition:
      en: The words that name the edition or revision, and those responsible for it, copied as found.
      fr: Mots qui désignent l'édition ou la révision et ses responsables, copiés tels quels.
    repeatable: true
  "e":
    label: {en: Manifestation production statement, fr: Mention de production de manifestation}
    definition:
      en: Where, when and by whom an unpublished resource was made, in its own words.
      fr: Lieu, date et responsable de la production d'une ressource non publiée, dans ses propres termes.
    repeatable: true
  "f":
    label: {en: Manifestation publication statement, fr: Mention de publication de manifestation}
    definition:
      en: Where, when and by whom the resource was issued, in its own words.
      fr: Lieu, date et éditeur de la publication, dans les termes de la ressource.
    repeatable: true
  "g":
    label: {en: Manifestation distribution statement, fr: Mention de distribution de manifestation}
    definition:
      en: Where, when and by whom a published resource was distributed, in its own words.
      fr: Lieu, date et responsable de la distribution d'une ressource publiée, dans ses propres termes.
    repeatable: true
  "h":
    label: {en: Manifestation manufacture statement, fr: Mention de fabrication de manifestation}
    definition:
      en: Where, when and by whom a published resource was printed, pressed or cast, in its own words.
      fr: >-
        Lieu, date et responsable de l'impression, du pressage ou du moulage d'une ressource publiée, dans ses
        propres termes.
    repeatable: true
  "i":
    label: {en: Manifestation copyright statement, fr: Mention de droit d'auteur de manifestation}
    definition:
      en: The notice that dates a claim of copyright, or of rights in a sound recording, copied as found.
      fr: >-
        Avis qui date la revendication d'un droit d'auteur, ou de droits sur un enregistrement sonore, copié
        tel quel.
    repeatable: true
  "j":
    label: {en: Manifestation frequency statement, fr: Mention de périodicité de manifestation}
    definition:
      en: How often issues or updates appear, in the resource's own words.
      fr: Rythme de parution des livraisons ou des mises à jour, dans les termes de la ressource.
    repeatable: true
  "k":
    label:
      en: Manifestation designation of sequence statement
      fr: Mention de désignation d'ordre séquentiel de manifestation
    definition:
      en: The numbers or dates that place a part or issue in its sequence, copied as found.
      fr: Numéros ou dates qui situent une partie ou une livraison dans sa suite, copiés tels quels.
    repeatable: true
  "l":
    label: {en: Manifestation series statement, fr: Mention de collection de manifestation}
    definition:
      en: The series title, with any subtitle, responsibility, ISSN and number, copied as found.
      fr: >-
        Titre de la collection, avec son complément, sa mention de responsabilité, son ISSN et son numéro s'il
        y a lieu, copiés tels quels.
    repeatable: true
  "m":
    label:
      en: Manifestation dissertation statement
      fr: Mention de thèse de manifestation
      machine_translated: true
    definition:
      en: The degree, the granting institution and the year, in the words of the thesis.
      fr: Grade, établissement qui le décerne et année, dans les termes de la thèse.
    repeatable: true
  "n":
    label: {en: Manifestation regional encoding statement, fr: Mention d'encodage régional de manifestation}
    definition:
      en: The regions of the world whose players can read the videodisc or game, as marked on it.
      fr: >-
        Régions du monde dont les appareils peuvent lire le vidéodisque ou le jeu, telles qu'elles y sont
        indiquées.
    repeatable: true
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "881 ##$cTHE POND IN WINTER a field guide by the Pond Life Society$dThird edition$fPeterborough 2025"
history:
  - {year: 2020, change: new}
