# yaml-language-server: $schema=../metaschema.json
# Titles and their parts.
indicators:
  added-entry-or-none:
    label: {en: Title added entry, fr: Vedette secondaire de titre}
    definition:
      en: Whether this title gets an entry of its own in the title index.
      fr: Indique si ce titre a sa propre entrée dans l'index des titres.
    codes:
      "0": {en: No added entry, fr: Aucune vedette secondaire}
      "1": {en: Added entry, fr: Vedette secondaire}

  title-added-entry:
    label: {en: Title added entry, fr: Vedette secondaire de titre}
    definition:
      en: Whether this title gets an entry of its own in the title index.
      fr: Indique si ce titre a sa propre entrée dans l'index des titres.
    codes:
      "0": {en: No title added entry, fr: Aucune vedette secondaire de titre}
      "1": {en: Title added entry, fr: Vedette secondaire de titre}

  uniform-title-printed-or-displayed:
    label:
      en: Uniform title printed or displayed
      fr: Titre uniforme imprimé ou affiché
      machine_translated: true
    definition:
      en: Whether readers see this title, or it only serves to file and search.
      fr: Indique si le lecteur voit ce titre, ou s'il ne sert qu'au classement et à la recherche.
    codes:
      "0": {en: Not printed or displayed, fr: Non imprimé ou affiché}
      "1": {en: Printed or displayed, fr: Imprimé ou affiché}
      "2":
        label:
          en: Not printed on card, title added entry
          fr: Non imprimé sur la fiche, vedette secondaire de titre
          machine_translated: true
        history:
          - {year: 1993, change: obsolete, scope: music}
      "3":
        label:
          en: Printed on card, title added entry
          fr: Imprimé sur la fiche, vedette secondaire de titre
          machine_translated: true
        history:
          - {year: 1993, change: obsolete, scope: music}

subfields:
  date-or-sequential-designation:
    label: {en: Date or sequential designation, fr: Indication de la date ou de la séquence}
    definition:
      en: The dates or issue numbers to which this title applies.
      fr: Dates ou numéros auxquels ce titre s'applique.
    repeatable: false

  designation-of-section:
    label: {en: Designation of section, fr: Désignation de la section}
    history:
      - {year: 1979, change: obsolete, successor: "$n", scope: serials, repair: part-of-serial}

  name-of-part-section-of-title:
    label:
      en: Name of part/section of the title
      fr: Nom de la partie ou section du titre
      machine_translated: true
    definition:
      en: >-
        The words that name one part or section of the event or program, such as a single workshop of a
        festival. A number for the part goes in $n.
      fr: >-
        Mots qui nomment une partie ou une section de l'événement ou du programme, par exemple un atelier d'un
        festival. Le numéro de la partie va en $n.
    repeatable: true

  number-of-part-section-of-title:
    label:
      en: Number of part/section of the title
      fr: Numéro de la partie ou section du titre
      machine_translated: true
    definition:
      en: "What places a part or section in sequence, in any form: Part 2, Session B."
      fr: "Ce qui situe une partie ou une section dans une suite, sous toute forme : Partie 2, Séance B."
    repeatable: true

  part-name:
    label: {en: Name of part/section, fr: Nom de la partie ou section, machine_translated: true}
    definition:
      en: The title of a part that depends on the title of the whole, which comes before it.
      fr: Titre d'une partie qui dépend du titre de l'ensemble, lequel le précède.

  part-number:
    label: {en: Number of part/section, fr: Numéro de la partie ou section, machine_translated: true}
    definition:
      en: Any designation that puts a part in sequence, such as Part 2 or Series B.
      fr: Toute désignation qui situe une partie dans une suite, comme 2e partie ou Série B.
    repeatable: true

  remainder-of-title:
    label: {en: Remainder of title, fr: Reste du titre}
    definition:
      en: What follows the main title, such as a subtitle.
      fr: Ce qui suit le titre principal, un sous-titre par exemple.
    repeatable: false

  remainder-of-title-page-transcription:
    label:
      en: Remainder of title page transcription
      fr: Reste de la transcription de la page de titre
      machine_translated: true

  statement-of-responsibility:
    label: {en: "Statement of responsibility, etc.", fr: "Mention de responsabilité, etc."}
    definition:
      en: The words that say who made the work or contributed to it.
      fr: Mots qui disent qui a créé l'œuvre ou y a contribué.
    repeatable: false

  title: {label: {en: Title, fr: Titre}, repeatable: false}

  title-proper-short-title:
    label: {en: Title proper/short title, fr: Titre propre/titre abrégé}
    definition:
      en: The variant title itself, without its subtitle or the number and name of a part.
      fr: La variante du titre elle-même, sans sous-titre ni numéro ou nom de partie.
    repeatable: false

  uniform-title: {label: {en: Uniform title, fr: Titre uniforme}, repeatable: false}

conventions:
  variant-title-drops-article:
    label: {en: Initial articles, fr: Articles initiaux}
    definition:
      en: An initial article is normally dropped, unless the title is meant to file under it.
      fr: On omet d'ordinaire l'article initial, sauf si le titre doit se classer sous ce mot.

  uniform-title-brackets-are-supplied:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: The square brackets usually shown around the title are not typed; a display may add them.
      fr: Les crochets qui entourent d'ordinaire ce titre ne se saisissent pas; l'affichage peut les ajouter.

  key-title-qualifier-in-parentheses:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: The qualifier in $b is typed in parentheses.
      fr: Le qualificatif de $b se saisit entre parenthèses.

  final-period-in-title:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: The field ends with a period, unless its last word has final punctuation of its own.
      fr: La zone se termine par un point, sauf si son dernier mot porte déjà une ponctuation finale.
    check: {look_at: last, of: ["a-y"], matches: '.*[.?!。…\-]["”’»)\]]? *'}
