# yaml-language-server: $schema=../metaschema.json
tag: "260"
label:
  en: Publication, distribution, etc. (imprint)
  fr: Publication, diffusion, etc. (adresse bibliographique)
definition:
  en: >-
    Where, by whom and when the resource was published or distributed, and sometimes printed, all in one
    field. RDA records normally use 264, which keeps these roles apart.
  fr: >-
    Lieu, responsable et date de la publication ou de la diffusion, parfois de l'impression, réunis dans
    une seule zone. Les notices RDA emploient d'ordinaire la zone 264, qui sépare ces fonctions.
repeatable: true
indicator1:
  label:
    en: Sequence of publishing statements
    fr: Séquence des mentions de publication
    machine_translated: true
  definition:
    en: "When the publisher changes over time: blank for the first statement, 3 for the latest, 2 for any between."
    fr: >-
      Lorsque l'éditeur change avec le temps : blanc pour la première mention, 3 pour la plus récente, 2
      pour les intermédiaires.
  codes:
    "#":
      label:
        en: Not applicable/No information provided/Earliest available publisher
        fr: Sans objet/Aucune information fournie/Éditeur le plus ancien
        machine_translated: true
      definition:
        en: >-
          The statement made when the resource is first catalogued. It stays when the publisher changes, and a
          record has only one.
        fr: Mention établie au premier catalogage. Elle demeure quand l'éditeur change, et la notice n'en a qu'une.
    "2":
      label: {en: Intervening publisher, fr: Éditeur intermédiaire}
      definition:
        en: A publisher or place that came after the first and before the latest.
        fr: Éditeur ou lieu venu après le premier et avant le plus récent.
    "3":
      label: {en: Current/latest publisher, fr: Éditeur actuel/le plus récent}
      definition:
        en: >-
          The most recent publisher or place, added after a change. It may simply be updated if those in
          between are not wanted.
        fr: >-
          Éditeur ou lieu le plus récent, ajouté à la suite d'un changement. On peut se contenter de le mettre
          à jour si l'on ne garde pas les intermédiaires.
  history:
    - {year: 2001, change: redefined}
  formerly:
    - label:
        en: Presence of publisher in imprint
        fr: Présence de l'éditeur dans l'adresse bibliographique
        machine_translated: true
      codes:
        "0":
          en: Publisher, distributor, etc. is present
          fr: Éditeur, diffuseur, etc. présent
          machine_translated: true
        "1":
          en: Publisher, distributor, etc. is not present
          fr: Éditeur, diffuseur, etc. absent
          machine_translated: true
      history:
        - {year: 1990, change: obsolete, scope: [books, maps, music, serials]}
indicator2:
  use: undefined
  formerly:
    - label:
        en: Added entry/publisher relationship
        fr: Relation entre la vedette secondaire et l'éditeur
        machine_translated: true
      codes:
        "0":
          en: Publisher, distributor, etc. not same as issuing body in added entry
          fr: Éditeur, diffuseur, etc. différent de l'organisme de publication en vedette secondaire
          machine_translated: true
        "1":
          en: Publisher, distributor, etc. same as issuing body in added entry
          fr: Éditeur, diffuseur, etc. identique à l'organisme de publication en vedette secondaire
          machine_translated: true
      history:
        - {year: 1990, change: obsolete, scope: serials}
subfields:
  "a":
    label: {en: "Place of publication, distribution, etc.", fr: "Lieu de publication, diffusion, etc."}
    definition:
      en: >-
        Where it was published or distributed, with any address or bracketed correction. Each place takes a
        subfield; [S.l.] may stand for an unknown one.
      fr: >-
        Endroit où la ressource a été publiée ou diffusée, avec l'adresse ou la correction entre crochets s'il
        y a lieu. Chaque lieu a sa sous-zone; [S.l.] peut remplacer un lieu inconnu.
    repeatable: true
  "b":
    label: {en: "Name of publisher, distributor, etc.", fr: "Nom de l'éditeur, diffuseur, etc."}
    definition:
      en: >-
        Who published or distributed it, with any word for the role, such as [distributor]. An unknown name
        may be given as [s.n.].
      fr: >-
        Qui a publié ou diffusé la ressource, avec au besoin sa fonction, comme [distributeur]. Un nom inconnu
        peut se noter [s.n.].
    repeatable: true
  "c":
    label: {en: "Date of publication, distribution, etc.", fr: "Date de publication, diffusion, etc."}
    definition:
      en: >-
        When it was published or, if unpublished, made. A copyright date that follows shares the subfield, and
        a date of manufacture may stand in for a missing one. Of several 260 fields, only one has a date.
      fr: >-
        Date de la publication ou, pour un inédit, de la création. Une date de droit d'auteur qui la suit
        partage la sous-zone, et la date de fabrication peut remplacer une date absente. De plusieurs zones
        260, une seule porte une date.
    repeatable: true
  "d":
    label:
      en: Plate or publisher's number for music (pre-AACR 2)
      fr: Cotage ou numéro d'éditeur pour la musique (pré-RCAA 2)
    repeatable: false
    history:
      - {year: 1981, change: obsolete, scope: can-marc}
      - year: 1999
        change: obsolete
        successor: "028$a"
        scope: usmarc
        repair:
          use: imprint
          # In other records, and where it looks like a year, it is a slip for $c.
          when: {position: {LDR/06: [c, d, j]}}
          unless: {subfield: {d: {pattern: "[^0-9]*(1[5-9]|20)[0-9?-]{2}[^0-9]*"}}}
          convert: {tag: "028", indicator1: "2", indicator2: "1", subfields: {d: a}, copy: {b: b}}
          examples:
            - before: ["LDR 00000ccm#a2200000###4500", "260 ##$aMarshville,$bPond Music$c[1902]$dP.M. 104"]
              after: ["LDR 00000ccm#a2200000###4500", "028 21$aP.M. 104$bPond Music", "260 ##$aMarshville,$bPond Music$c[1902]"]
  "e":
    label: {en: Place of manufacture, fr: Lieu de fabrication}
    definition:
      en: Where it was printed or otherwise made. The maker's name usually follows in $f.
      fr: Endroit où la ressource a été imprimée ou fabriquée. Le nom du fabricant suit d'ordinaire en $f.
    repeatable: true
  "f":
    label: {en: Manufacturer, fr: Nom du fabricant}
    definition:
      en: The printer or other maker, with any words that qualify the name; [s.n.] if unknown.
      fr: Imprimeur ou autre fabricant, avec les mots qui précisent son nom; [s.n.] s'il est inconnu.
    repeatable: true
  "g":
    label: {en: Date of manufacture, fr: Date de fabrication}
    definition:
      en: When it was printed or made. It is left out if that date already serves as the date of publication in $c.
      fr: Date de l'impression ou de la fabrication. On l'omet si elle sert déjà de date de publication en $c.
    repeatable: true
  "k":
    label: {en: Identification/manufacturer number, fr: Numéro d'identification ou de manufacturier}
    history:
      - {year: 1988, change: obsolete, successor: "028$a", scope: can-marc}
  "l":
    use: matrix-and-or-take-number
    history:
      - {year: 1988, change: obsolete, successor: "028$a", scope: can-marc}
  "3":
    use: materials-specified
    definition:
      en: The issues, volumes or years to which this statement applies, when there are several statements.
      fr: Livraisons, volumes ou années auxquels s'applique cette mention, lorsqu'il y en a plusieurs.
    history:
      - {year: 2001, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - check: {of: d, avoids: "[^0-9]{0,16}(1[4-9]|20)[0-9]{2}([^0-9].*)?"}
    unless: {position: {LDR/06: [c, d, i, j]}}
    severity: warning
    note:
      en: This looks like a date, which belongs in $c. The obsolete $d held the plate number of printed music.
      fr: Cela ressemble à une date, qui va en $c. La sous-zone $d, périmée, servait au cotage de la musique imprimée.
repairs:
  - {use: clear-obsolete, mends: deprecatedCode, of: indicator1}
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition: {en: A colon precedes $b., fr: Un deux-points précède $b.}
    when: {subfield: "a", position: {LDR/18: ["a", "i"]}}
    check: {look_at: before, of: ["b"], matches: ".*[:=] ?"}
  - label: {en: Punctuation, fr: Ponctuation}
    definition: {en: A comma precedes $c., fr: Une virgule précède $c.}
    when: {subfield: ["a", "b"], position: {LDR/18: ["a", "i"]}}
    check: {look_at: before, of: ["c"], matches: ".*, ?"}
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: Under ISBD, a space and a semicolon precede each further $a.
      fr: Selon l'ISBD, une espace et un point-virgule précèdent chaque nouvelle $a.
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        Under ISBD, $c ends with a period, unless it ends with a hyphen, a bracket or a parenthesis, or
        another subfield follows.
      fr: >-
        Selon l'ISBD, $c se termine par un point, sauf si elle finit par un trait d'union, un crochet ou une
        parenthèse, ou si une autre sous-zone la suit.
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        Under ISBD, $e, $f and $g come last, within one pair of parentheses. A space and a colon precede $f,
        and a comma precedes $g.
      fr: >-
        Selon l'ISBD, $e, $f et $g viennent en dernier, dans une même paire de parenthèses. Une espace et un
        deux-points précèdent $f, et une virgule précède $g.
  - spacing-of-initialisms-in-imprint
  - label: {en: Temporary data, fr: Données provisoires}
    definition:
      en: >-
        A date that may still change, as for an unfinished set, goes in angle brackets (2019-<2023>), or is
        left out until the first or last part arrives.
      fr: >-
        Une date qui peut encore changer, comme celle d'un ensemble inachevé, se met entre chevrons
        (2019-<2023>), ou s'omet jusqu'à la réception de la première ou de la dernière partie.
examples:
  - fields: "260 ##$aPeterborough, Ont. :$bPond Life Society,$c1998."
    comment:
      en: Place, publisher and date.
      fr: Lieu, éditeur et date.
  - fields: "260 ##$aMontréal ;$aBruxelles :$bÉditions du Roseau sauvage,$c1987, c1985."
    comment:
      en: Two places, and a copyright date after the date of publication.
      fr: Deux lieux, et une date de droit d'auteur après celle de la publication.
    lang: fr
  - fields: "260 ##$a[S.l. :$bs.n.],$c[1912?]$e(Lévis :$fImprimerie du Quai,$g1913)"
    comment: {en: Only the printer is known., fr: Seul l'imprimeur est connu.}
    lang: fr
  - fields:
      - "260 ##$31971-1989:$aHalifax, N.S. :$bTidewater Press,$c1971-"
      - "260 2#$31990-2003:$aMoncton, N.B. :$bFundy Books"
      - "260 3#$32004-$aToronto :$bNorthern Journals"
    comment:
      en: A serial with three publishers in turn; only the first field has a date.
      fr: Une publication en série qui a eu trois éditeurs; seule la première zone porte une date.
