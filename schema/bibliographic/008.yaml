# yaml-language-server: $schema=../metaschema.json
tag: "008"
label:
  en: Fixed-length data elements - General information
  fr: Éléments de données de longueur fixe - Renseignements généraux
definition:
  en: >-
    Forty coded positions that catalogues use to filter and sort: dates, country of publication, language
    and more. Positions 18-34 change meaning with the kind of resource, as set by Leader/06 and 07.
  fr: >-
    Quarante positions codées qui servent aux catalogues à filtrer et à trier : dates, pays de
    publication, langue, etc. Le sens des positions 18-34 varie selon le genre de ressource, fixé par les
    positions 06 et 07 du guide.
control: true
repeatable: false
length: 40
positions:
  "00-05": {use: date-entered-on-file}
  "06": {use: type-of-date}
  "07-10": {use: date-digits}
  "11-14": {use: date-2}
  "15-17": {use: place-of-publication}
  "18-34":
    label:
      en: Material-specific coded elements
      fr: Éléments codés propres au genre de document
      machine_translated: true
    definition:
      en: >-
        Seventeen positions whose meaning is set by Leader/06 and 07: books, computer files, maps, music,
        continuing resources, visual materials or mixed materials. A second set goes in 006.
      fr: >-
        Dix-sept positions dont le sens dépend des positions 06 et 07 du guide : livres, fichiers
        d'ordinateur, cartes, musique, ressources continues, documents visuels ou de genres multiples. Un
        second jeu va en 006.
  "35-37":
    use: language
    definition:
      en: >-
        The MARC code for the main language of the content, whether written, sung or spoken; for a
        translation, the language translated into. With several languages, give them all in 041, this one
        first.
      fr: >-
        Code MARC de la langue principale du contenu écrit, chanté ou parlé; pour une traduction, la langue
        d'arrivée. S'il y a plusieurs langues, on les donne toutes en 041, celle-ci en premier.
    codes:
      "###":
        label: {en: No information provided, fr: Aucune information fournie}
        definition:
          en: The language is not given. Before 2006, blanks meant what zxx means now.
          fr: La langue n'est pas indiquée. Avant 2006, les blancs avaient le sens actuel de zxx.
      "mul":
        label: {en: Multiple languages, fr: Multilingue}
        definition:
          en: No language predominates, and the library chooses not to single one out.
          fr: Aucune langue ne prédomine, et la bibliothèque choisit de n'en retenir aucune.
      "sgn":
        label: {en: Sign languages, fr: Langues des signes, machine_translated: true}
        definition:
          en: The content is mainly signed. Field 546 names the sign language.
          fr: Le contenu est surtout en langue des signes. La zone 546 précise laquelle.
      "und":
        definition:
          en: >-
            The language cannot be identified. Also for vocal sounds in no language, such as humming or
            nonsense syllables.
          fr: >-
            La langue ne peut être identifiée. Vaut aussi pour des sons vocaux sans langue, comme un
            fredonnement ou des syllabes arbitraires.
      "zxx":
        label: {en: No linguistic content, fr: Aucun élément linguistique}
        definition:
          en: Nothing is written, sung or spoken, as in instrumental music or a picture without a caption.
          fr: Rien n'est écrit, chanté ni parlé, comme dans la musique instrumentale ou une image sans légende.
  "38":
    use: modified-record
    definition:
      en: >-
        Whether data from the item was romanized, cut or dropped to get it into the record. Romanized headings
        and notes that are not transcribed do not count. If several codes apply, take the first of s, d, x, r,
        o.
      fr: >-
        Indique si des données du document ont été romanisées, abrégées ou omises pour entrer dans la notice.
        La romanisation des vedettes et des notes non transcrites ne compte pas. Si plusieurs codes
        conviennent, prendre le premier parmi s, d, x, r, o.
    codes:
      "d":
        label: {en: Dashed-on information omitted, fr: Omission de l'information après le tiret}
        definition:
          en: >-
            The card had a brief "dashed-on" entry for related material, which was left out, moved to a 500 or
            given its own record.
          fr: >-
            La fiche décrivait brièvement, après un tiret, un document connexe; cette description a été omise,
            placée en 500 ou mise dans une autre notice.
      "o":
        label:
          en: Completely romanized/printed cards romanized
          fr: Entièrement romanisé/fiches imprimées romanisées
        definition:
          en: The record is wholly in the Latin alphabet, and so are any cards printed from it.
          fr: La notice est entièrement en alphabet latin, tout comme les fiches qui en sont tirées.
      "r":
        label:
          en: Completely romanized/printed cards in script
          fr: Entièrement romanisé/fiches imprimées en écriture originale
          machine_translated: true
        definition:
          en: The record is wholly in the Latin alphabet, but cards exist in the original script.
          fr: La notice est entièrement en alphabet latin, mais il existe des fiches dans l'écriture d'origine.
      "u":
        use: unknown
        history:
          - {change: obsolete, scope: can-marc}
  "39":
    label: {en: Cataloging source, fr: Source du catalogage}
    definition:
      en: What kind of organization first cataloged the item. 040 $a identifies it, if it is known.
      fr: Genre d'organisme qui a fait le catalogage original. La sous-zone 040 $a l'identifie, s'il est connu.
    codes:
      "#":
        label: {en: National bibliographic agency, fr: Agence bibliographique nationale}
        definition:
          en: Such as the Library of Congress or Library and Archives Canada.
          fr: Par exemple, la Library of Congress ou Bibliothèque et Archives Canada.
        history:
          - {year: 1997, change: redefined, was: {label: {en: Library of Congress, fr: Library of Congress}}}
      "a":
        label: {en: National Agricultural Library, fr: National Agricultural Library}
        history:
          - {year: 1997, change: obsolete, scope: usmarc}
      "b":
        label: {en: National Library of Medicine, fr: National Library of Medicine}
        history:
          - {year: 1997, change: obsolete, scope: usmarc}
      "c":
        label: {en: Cooperative cataloging program, fr: Programme de catalogage coopératif}
        definition:
          en: A member of a program such as the PCC, unless it is a national agency.
          fr: Membre d'un programme comme le PCC, sauf s'il s'agit d'une agence nationale.
      "d":
        use: other
        definition:
          en: Any library or organization that is neither a national agency nor in a cooperative program.
          fr: >-
            Toute bibliothèque ou tout organisme qui n'est ni une agence nationale ni membre d'un programme
            coopératif.
        history:
          - year: 1997
            change: redefined
            was:
              label:
                en: Another national library cataloging
                fr: Catalogage d'une autre bibliothèque nationale
                machine_translated: true
            scope: can-marc
      "l":
        label:
          en: Library of Congress cataloging
          fr: Catalogage de la Library of Congress
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "n":
        label: {en: Report to New serials titles, fr: Signalement à New serials titles, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: usmarc}
      "o":
        label:
          en: Other institution cataloging
          fr: Catalogage d'une autre institution
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "r":
        label: {en: Reporting library, fr: Bibliothèque déclarante, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "u":
        label: {en: Unknown, fr: Inconnue}
        definition:
          en: The cataloging was keyed from a source that is not known. 040 then has $c but no $a.
          fr: Le catalogage a été transcrit d'une source inconnue. La zone 040 a alors un $c, mais pas de $a.
      "|": {use: fill}
  "40": {use: fill-character-usage}
variants:
  use: materials
  books: {when: {position: {LDR/06: ["a", "t"], LDR/07: ["a", "c", "d", "m"]}}, positions: {use: books}}
  computer-files: {when: {position: {LDR/06: "m"}}, positions: {use: computer-files}}
  maps: {when: {position: {LDR/06: ["e", "f"]}}, positions: {use: maps}}
  music: {when: {position: {LDR/06: ["c", "d", "i", "j"]}}, positions: {use: music}}
  continuing-resources:
    when: {position: {LDR/06: "a", LDR/07: ["b", "i", "s"]}}
    positions: {use: continuing-resources}
  visual-materials: {when: {position: {LDR/06: ["g", "k", "o", "r"]}}, positions: {use: visual-materials}}
  mixed-materials: {when: {position: {LDR/06: "p"}}, positions: {use: mixed-materials}}
rules:
  - when: {position: {008/06: "b"}}
    check:
      of: 008/07-14
      pattern: '( {4}|\|{4}){2}'
      form:
        en: eight blanks
        fr: huit blancs
    severity: warning
    note:
      en: Type of date b is for B.C. dates, which go in 046. For any other date, choose another type, such as s.
      fr: >-
        Le type de date b vaut pour les dates av. J.-C., qui vont en 046. Pour toute autre date, choisissez un autre
        type, comme s.
  - when: {position: {008/06: "n"}}
    check:
      of: 008/07-14
      pattern: '(uuuu|\|{4}){2}'
      form:
        en: uuuuuuuu
        fr: uuuuuuuu
    severity: warning
    repair:
      name: unknown-dates
      label: {en: Blank dates written as unknown, fr: Dates en blanc codées comme inconnues}
      replace: {"########": uuuuuuuu}
      examples:
        - before: "008 240101n########quc###########000#0#fre#d"
          after: "008 240101nuuuuuuuuquc###########000#0#fre#d"
    note:
      en: Type of date n means that the dates are unknown. Write uuuu twice, or choose the type that fits the date.
      fr: >-
        Le type de date n signifie que les dates sont inconnues. Écrivez uuuu deux fois, ou choisissez le type qui
        convient à la date.
  - when: {position: {008/06: ["c", "d", "e", "i", "k", "m", "p", "q", "r", "s", "t", "u"]}}
    check:
      of: 008/07-10
      pattern: '[0-9u]{4}|\|{4}'
      form:
        en: four digits, with u for each unknown one
        fr: quatre chiffres, dont chaque inconnu est remplacé par u
    severity: warning
    note:
      en: This type of date calls for a year in Date 1. If no date is known, use type n.
      fr: Ce type de date demande une année en date 1. Si aucune date n'est connue, employez le type n.
  - when: {position: {008/06: "s"}}
    check:
      of: 008/11-14
      pattern: ' {4}|\|{4}'
      form:
        en: four blanks
        fr: quatre blancs
    severity: warning
    note:
      en: Type of date s is for a single date. Clear Date 2, or choose a type with two dates, such as m, r or t.
      fr: >-
        Le type de date s vaut pour une date unique. Effacez la date 2, ou choisissez un type à deux dates, comme m, r
        ou t.
  - when: {position: {008/06: "c"}}
    check:
      of: 008/11-14
      pattern: '9999|\|{4}'
      form:
        en: "9999"
        fr: "9999"
    severity: warning
    note:
      en: A resource that is still published (type of date c) has 9999 in Date 2. If it has ceased, use type d.
      fr: >-
        Une ressource toujours publiée (type de date c) a 9999 en date 2. Si elle a cessé de paraître, employez le
        type d.
  - when: {position: {008/06: "u"}}
    check:
      of: 008/11-14
      pattern: 'uuuu|\|{4}'
      form:
        en: uuuu
        fr: uuuu
    severity: warning
    note:
      en: A resource whose status is unknown (type of date u) has uuuu in Date 2.
      fr: Une ressource dont l'état est inconnu (type de date u) a uuuu en date 2.
  - when: {position: {008/06: "d"}}
    check:
      of: 008/11-14
      pattern: '[0-8u][0-9u]{3}|\|{4}'
      form:
        en: four digits, with u for each unknown one
        fr: quatre chiffres, dont chaque inconnu est remplacé par u
    severity: warning
    note:
      en: A resource that has ceased (type of date d) has its last year in Date 2. If it is still published, use type c.
      fr: >-
        Une ressource qui a cessé de paraître (type de date d) a sa dernière année en date 2. Si elle paraît toujours,
        employez le type c.
  - when: {position: {008/06: "e"}}
    check:
      of: 008/11-14
      pattern: '(0[1-9]|1[0-2]|uu)(0[1-9]|[12][0-9]|3[01]|uu|  )|\|{4}'
      form:
        en: mmdd, mmuu, or mm and two blanks
        fr: mmjj, mmuu, ou mm et deux blancs
    severity: warning
    note:
      en: With type of date e, Date 2 holds the month and the day. For a year alone, use type s.
      fr: Avec le type de date e, la date 2 contient le mois et le jour. Pour une année seule, employez le type s.
  - when: {position: {008/06: ["i", "k", "m", "p", "q", "r", "t"]}}
    check:
      of: 008/11-14
      pattern: '[0-9u]{4}|\|{4}'
      form:
        en: four digits, with u for each unknown one
        fr: quatre chiffres, dont chaque inconnu est remplacé par u
    severity: warning
    note:
      en: >-
        This type of date calls for a year in Date 2 as well, or 9999 for an open range. If there is only one date,
        use type s.
      fr: >-
        Ce type de date demande aussi une année en date 2, ou 9999 pour une période ouverte. S'il n'y a qu'une date,
        employez le type s.
  - when: {position: {008/06: ["d", "i", "k", "m", "q"]}}
    ascending: [008/07-10, 008/11-14]
    severity: warning
    note:
      en: In a range of dates, the earlier year comes first. Correct the dates or the type of date.
      fr: Dans une période, l'année la plus ancienne vient en premier. Corrigez les dates ou le type de date.
  - when: {position: {008/06: "m"}}
    different: [008/07-10, 008/11-14]
    part: "[0-9]{4}"
    severity: notice
    note:
      en: For parts that were all published in one year, use type of date s and clear Date 2.
      fr: Si toutes les parties ont paru la même année, employez le type de date s et effacez la date 2.
  - when: {variant: books}
    check: {of: [008/18-21, 008/24-27], avoids: ".* [^ |].*"}
    severity: warning
    repair: left-justify
    note:
      en: Write the codes from the left, and put the blanks after them.
      fr: Écrivez les codes à partir de la gauche, et mettez les blancs après eux.
  - when: {variant: continuing-resources}
    check: {of: [008/25-27], avoids: ".* [^ |].*"}
    severity: warning
    repair: left-justify
    note:
      en: Write the codes from the left, and put the blanks after them.
      fr: Écrivez les codes à partir de la gauche, et mettez les blancs après eux.
  - when: {variant: maps}
    check: {of: [008/18-21, 008/33-34], avoids: ".* [^ |].*"}
    severity: warning
    repair: left-justify
    note:
      en: Write the codes from the left, and put the blanks after them.
      fr: Écrivez les codes à partir de la gauche, et mettez les blancs après eux.
  - when: {variant: music}
    check: {of: [008/24-29, 008/30-31], avoids: ".* [^ |].*"}
    severity: warning
    repair: left-justify
    note:
      en: Write the codes from the left, and put the blanks after them.
      fr: Écrivez les codes à partir de la gauche, et mettez les blancs après eux.
  - when: {variant: books}
    check: {of: 008/24-27, avoids: "[^bn]*(n[^b]*b|b[^n]*n).*"}
    severity: notice
    note:
      en: A survey of literature (n) includes its bibliography. Remove code b.
      fr: Une étude de la littérature (n) comprend sa bibliographie. Retirez le code b.
  - when: {variant: continuing-resources}
    check: {of: 008/25-27, avoids: "[^bn]*(n[^b]*b|b[^n]*n).*"}
    severity: notice
    note:
      en: A survey of literature (n) includes its bibliography. Remove code b.
      fr: Une étude de la littérature (n) comprend sa bibliographie. Retirez le code b.
  - when: {variant: books}
    check:
      of: 008/18-21
      pattern: "a?b?c?d?e?f?g?h?i?j?k?l?m?n?o?p?q?r?s?t?u?v?w?x?y?z?[ |]*"
      form:
        en: codes in alphabetical order
        fr: des codes en ordre alphabétique
    severity: notice
    note:
      en: Sort the codes, and give each once.
      fr: Triez les codes, et ne donnez chacun qu'une fois.
  - when: {variant: continuing-resources}
    check:
      of: 008/25-27
      pattern: "[0-9]*a?b?c?d?e?f?g?h?i?j?k?l?m?n?o?p?q?r?s?t?u?v?w?x?y?z?[ |0-9]*"
      form:
        en: codes in alphabetical order
        fr: des codes en ordre alphabétique
    severity: notice
    note:
      en: Sort the codes, and give each once.
      fr: Triez les codes, et ne donnez chacun qu'une fois.
  - when: {variant: music}
    check:
      of: 008/24-29
      pattern: "a?b?c?d?e?f?g?h?i?j?k?l?m?n?o?p?q?r?s?t?u?v?w?x?y?z?[ |]*"
      form:
        en: codes in alphabetical order
        fr: des codes en ordre alphabétique
    severity: notice
    note:
      en: Sort the codes, and give each once.
      fr: Triez les codes, et ne donnez chacun qu'une fois.
  - when: {variant: continuing-resources}
    check: {of: 008/18-19, avoids: "u[nrx]|[ a-tz]u"}
    severity: warning
    note:
      en: Frequency and regularity are unknown together. Code both u, or neither.
      fr: La périodicité et la régularité sont inconnues ensemble. Mettez u aux deux, ou à aucune.
  - when: {field: {tag: "041", subfield: "a"}}
    unless:
      - {position: {008/35-37: [mul, zxx]}}
      - field:
          - {tag: "041", indicator2: "7"}
          - {tag: "041", subfield: ["d", "2"]}
          - tag: "041"
            subfield:
              "a":
                pattern: ".{0,2}([^a-z].*)?|(ajm|cam|esk|esp|eth|far|fri|gae|gag|gal|gua|int|iri|kus|lan|lap|max|mla|mol|sao|scc|scr|sho|snh|sso|swz|tag|taj|tar|tru|tsw).*"
                form:
                  en: an obsolete or malformed code
                  fr: un code périmé ou mal formé
    equal: [008/35-37, 041$a]
    part: "[a-z]{3}"
    severity: warning
    note:
      en: The language of 008 is the first code of 041. Correct one of them, or put the main language first.
      fr: >-
        La langue de la zone 008 est le premier code de la zone 041. Corrigez l'une des deux, ou mettez la langue
        principale en premier.
  - when: {field: {tag: "041", subfield: "d"}}
    unless:
      - {position: {008/35-37: [mul, zxx]}}
      - field:
          - {tag: "041", indicator2: "7"}
          - {tag: "041", subfield: ["a", "2"]}
          - tag: "041"
            subfield:
              "d":
                pattern: ".{0,2}([^a-z].*)?|(ajm|cam|esk|esp|eth|far|fri|gae|gag|gal|gua|int|iri|kus|lan|lap|max|mla|mol|sao|scc|scr|sho|snh|sso|swz|tag|taj|tar|tru|tsw).*"
                form:
                  en: an obsolete or malformed code
                  fr: un code périmé ou mal formé
    equal: [008/35-37, 041$d]
    part: "[a-z]{3}"
    severity: warning
    note:
      en: The language of 008 is the first code of 041. Correct one of them, or put the main language first.
      fr: >-
        La langue de la zone 008 est le premier code de la zone 041. Corrigez l'une des deux, ou mettez la langue
        principale en premier.
  - {use: unknown-source-has-no-agency}
  - when: {field: {tag: "046", subfield: ["b", "d"], unless: {subfield: {"a": "x"}}}}
    check: {of: 008/06, values: ["b", "|"]}
    severity: warning
    note:
      en: "046 gives a B.C. date. Use type of date b, and leave both dates of 008 blank."
      fr: >-
        La zone 046 donne une date av. J.-C. Employez le type de date b, et laissez en blanc les deux dates de la zone
        008.
  - when: {variant: music, field: {tag: "047", indicator2: "#"}}
    check: {of: 008/18-19, values: [mu, "||"]}
    severity: notice
    note:
      en: When 047 lists the forms of composition, 008/18-19 is mu.
      fr: Quand la zone 047 énumère les formes de composition, la zone 008/18-19 contient mu.
  - when: {variant: continuing-resources, field: "547"}
    check: {of: 008/34, avoids: "0"}
    severity: notice
    note:
      en: A note on former titles (547) is not used with successive entry. Code 1 or 2 here, or link the titles in 780.
      fr: >-
        La note sur les titres antérieurs (547) ne s'emploie pas avec les notices successives. Codez 1 ou 2 ici, ou
        liez les titres en 780.
conventions:
  - codes-in-lowercase
  - every-position-filled
  - label: {en: Reproductions, fr: Reproductions, machine_translated: true}
    definition:
      en: >-
        When 533 describes a reproduction, code 008 for the original, except for the form of item and the type
        of visual material; the reproduction's own codes go in 533 $7. Otherwise code for the reproduction,
        unless your cataloging rules say not to.
      fr: >-
        Quand la zone 533 décrit une reproduction, coder la zone 008 d'après l'original, sauf le support
        matériel et le genre de matériel visuel; les codes de la reproduction vont en 533 $7. Sinon, coder
        d'après la reproduction, à moins que les règles de catalogage ne s'y opposent.
examples:
  - fields: "008 251103s1908####mau###########000#1#eng#d"
    comment:
      en: "A work of fiction published in Massachusetts in 1908: one date, so Date 2 is blank."
      fr: "Œuvre de fiction publiée au Massachusetts en 1908 : une seule date, donc la date 2 est en blanc."
  - fields:
      - "008 260115t20252024quca#####b####001#0#fre#d"
      - "264 #1$aRimouski :$bÉditions du Phare,$c2025."
      - "264 #4$c©2024"
    comment:
      en: >-
        An illustrated book from Quebec with a bibliography and an index, published in 2025 and copyrighted in
        2024.
      fr: Livre québécois illustré, avec bibliographie et index, publié en 2025 avec un droit d'auteur de 2024.
    lang: fr
  - fields: "008 240209r20231871enk#####o#####000#p#eng#d"
    comment:
      en: An online reissue, from 2023, of poems first published in 1871.
      fr: Réédition en ligne, de 2023, de poèmes parus en 1871.
  - fields: ["008 190522c19879999nkcqr#p#######0###b0fre#d", "LDR 00000nas#a2200000#i#4500"]
    comment:
      en: A quarterly from New Brunswick, begun in 1987 and still published.
      fr: Périodique trimestriel du Nouveau-Brunswick, lancé en 1987 et toujours publié.
    lang: fr
  - fields: ["008 230817p20211974onc094#e##########vleng#d", "LDR 00000ngm#a2200000#i#4500"]
    comment:
      en: A 94-minute live-action film made in 1974 and released on video in 2021.
      fr: Film de 94 minutes en prises de vues réelles, produit en 1974 et sorti en vidéo en 2021.
  - fields: ["008 220404q18501859xx#d######a#####0#e#eng#d", "LDR 00000nfm#a2200000#i#4500"]
    comment:
      en: A manuscript map with hachures, drawn at an unknown place in the 1850s.
      fr: Carte manuscrite à hachures, dessinée en un lieu inconnu dans les années 1850.
