# yaml-language-server: $schema=../metaschema.json
# What the fields of the classification format share.
subfields:
  base-number:
    label: {en: Base number, fr: Indice de base}
    definition: {en: The number to which digits are added., fr: Indice auquel on ajoute des chiffres.}
    repeatable: false

  caption:
    label: {en: Caption, fr: Libellé, machine_translated: true}
    definition:
      en: The words that the scheme prints beside the number.
      fr: Énoncé que le système donne en regard de l'indice.
    repeatable: false

  caption-hierarchy:
    label: {en: Caption hierarchy, fr: Hiérarchie des libellés, machine_translated: true}
    definition:
      en: The caption of a class above this one; repeat it for each level, from the broadest down.
      fr: Libellé d'une classe supérieure; on répète la sous-zone pour chaque niveau, en partant du plus général.
    repeatable: true

  corresponding-classification-field:
    label:
      en: Corresponding classification field
      fr: Zone de classification correspondante
      machine_translated: true
    definition:
      en: The tag that this text would have if it were not an option or a line of an internal table.
      fr: Étiquette que porterait ce texte s'il n'était pas une option ou une ligne de table interne.
    repeatable: true

  divided-like-number:
    label: {en: Divided like number, fr: Indice servant de modèle de division, machine_translated: true}
    definition:
      en: >-
        The number, or start of the span, that serves as the pattern or supplies the digits to add. Give it
        whole; digits to be dropped are named in $r.
      fr: >-
        Indice, ou début de la séquence, qui sert de modèle ou fournit les chiffres à ajouter. On le donne en
        entier; les chiffres à retrancher sont nommés en $r.
    repeatable: true

  example-class-number:
    label: {en: Example class number, fr: Exemple d'indice de classification}
    definition:
      en: A number shown as the right result of following the instruction.
      fr: Indice donné comme exemple du bon résultat quand on suit l'instruction.
    repeatable: true

  facet-designator:
    label: {en: Facet designator, fr: Désignateur de facette}
    definition:
      en: >-
        One or more characters, such as Dewey's 0 or 1, put between the base number and the added digits to
        show what aspect they express.
      fr: >-
        Un ou plusieurs caractères, comme le 0 ou le 1 de Dewey, placés entre l'indice de base et les chiffres
        ajoutés pour marquer l'aspect qu'ils expriment.
    repeatable: true

  index-term-explanation:
    use: explanatory-text
    definition:
      en: Words of guidance that go with the index term but are no part of the authorized heading.
      fr: Précision qui accompagne le terme d'indexation sans faire partie de la vedette autorisée.

  instructions-span-start:
    label:
      en: Number where instructions are found - Single number or beginning number of span
      fr: Indice où les instructions se trouvent - Indice unique ou premier indice d'une séquence
    definition:
      en: The number, or start of the span, under which the scheme prints the add table or the instructions to follow.
      fr: >-
        Indice, ou début de la séquence, sous lequel le système donne la table de complément ou les
        instructions à suivre.
    repeatable: true

  negative-example-class-number:
    label:
      en: Negative example class number
      fr: Contre-exemple d'indice de classification
      machine_translated: true
    definition: {en: A number shown as the wrong result., fr: Indice donné comme exemple de résultat fautif.}
    repeatable: true

  other-classification-number:
    label: {en: Other classification number, fr: Autre indice de classification}
    definition:
      en: >-
        A number cited in the text that fits none of the other subfields, such as the place to which an
        exception is sent.
      fr: >-
        Indice cité dans le texte et qui ne relève d'aucune autre sous-zone, par exemple celui auquel on
        renvoie une exception.
    repeatable: true

  referred-span-end:
    label:
      en: Classification number referred to - Ending number of span
      fr: Indice d'arrivée du renvoi - Dernier indice d'une séquence
      machine_translated: true
    definition:
      en: Closes the span that opens in the preceding $a, when the reference leads to a run of numbers.
      fr: Ferme la séquence ouverte dans la sous-zone $a qui précède, lorsque le renvoi mène à une suite d'indices.
    repeatable: true

  referred-span-start:
    label:
      en: Classification number referred to - Single number or beginning number of span
      fr: Indice d'arrivée du renvoi - Indice unique ou premier indice d'une séquence
      machine_translated: true
    definition:
      en: >-
        A number to which the classifier is sent from the one in 153, or the start of such a span. It stands
        at its place in the sentence.
      fr: >-
        Indice auquel on dirige le classificateur depuis celui de la zone 153, ou début d'une telle séquence.
        Il figure à sa place dans la phrase.
    repeatable: true

  root-number:
    label: {en: Root number, fr: Racine de l'indice}
    definition:
      en: The leading digits to drop from the source number before adding the rest.
      fr: Premiers chiffres à retrancher de l'indice source avant d'ajouter le reste.
    repeatable: true

  span-end:
    label:
      en: Classification number - Ending number of span
      fr: Indice de classification - Dernier indice d'une séquence
    definition:
      en: Closes the span whose first number comes just before. A single number has no such subfield.
      fr: Ferme la séquence dont le premier indice vient juste avant. Un indice seul ne prend pas cette sous-zone.
    repeatable: true

  span-start:
    label:
      en: Classification number - Single number or beginning number of span
      fr: Indice de classification - Indice unique ou premier indice d'une séquence
    definition:
      en: >-
        A class number that the note cites, at its place in the text. For a span, give the first number here
        and the last in $c.
      fr: >-
        Indice que cite la note, à sa place dans le texte. Pour une séquence, on donne ici le premier indice,
        et le dernier en $c.
    repeatable: true

  summary-caption-hierarchy:
    label:
      en: Summary number span caption hierarchy
      fr: Hiérarchie des libellés de la séquence d'indices sommaire
      machine_translated: true
    definition:
      en: >-
        In Dewey, takes the place of $h for a higher level that is a centred entry: a range that gathers
        several classes. Other schemes use $h throughout.
      fr: >-
        Dans la Dewey, remplace $h pour un niveau supérieur qui est une vedette centrée, soit une séquence
        regroupant plusieurs classes. Les autres systèmes emploient toujours $h.
    repeatable: true

  table-identification:
    label: {en: Table identification, fr: Identification de la table}
    definition:
      en: >-
        The table that the following number comes from, given once for a span. It is absent for a number from
        the main schedules.
      fr: >-
        Table auxiliaire d'où provient l'indice qui suit, donnée une seule fois pour une séquence. Elle est
        absente pour un indice des tables générales.
    repeatable: true

  table-identification-table-number:
    label:
      en: Table identification - Table number
      fr: Identification de la table - Numéro de la table
      machine_translated: true
    definition:
      en: The table that the following number comes from, given once for a span.
      fr: Table auxiliaire d'où provient l'indice qui suit, donnée une seule fois pour une séquence.
    repeatable: false

  table-sequence-number:
    label:
      en: Table sequence number for internal subarrangement or add table
      fr: Numéro de séquence de la table de sous-classement interne ou de la table de complément
    definition:
      en: >-
        Says which internal table is meant, usually by its rank under the number: 1 for the first or only one.
      fr: >-
        Précise la table interne visée, d'ordinaire par son rang sous l'indice : 1 pour la première ou la
        seule.
    repeatable: true
    history:
      - {year: 2008, change: new}

  table-sequence-number-in-notes:
    use: table-sequence-number
    formerly:
      - label:
          en: Table identification - Schedule
          fr: Identification de la table - Table générale
          machine_translated: true
        repeatable: true
        history:
          - {change: obsolete}

  table-sequence-number-in-references:
    use: table-sequence-number
    formerly:
      - label:
          en: Table identification - Schedule
          fr: Identification de la table - Table générale
          machine_translated: true
        repeatable: false
        history:
          - {change: obsolete}

  text-around-numbers:
    use: explanatory-text
    definition:
      en: >-
        The wording of the note, apart from what has a subfield of its own. Start it again after each number or
        other subfield that interrupts it, even for a single word.
      fr: >-
        Texte de la note, hormis ce qui a sa propre sous-zone. On répète la sous-zone après chaque indice ou autre
        sous-zone qui l'interrompt, même pour un seul mot.

  topic:
    label: {en: Topic, fr: Sujet}
    definition:
      en: A topic that the note names, kept apart from the words around it.
      fr: Sujet que nomme la note, isolé des mots qui l'entourent.
    repeatable: true

  type-of-division:
    label: {en: Type of division, fr: Type de division, machine_translated: true}
    repeatable: true

conventions:
  number-before-captions:
    label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: >-
        The number or span comes before the captions, which run from the broadest down to $j. A table number
        has its $z ahead of it.
      fr: >-
        L'indice ou la séquence précède les libellés, qui vont du plus général jusqu'à $j. Un indice de table
        auxiliaire est précédé de sa sous-zone $z.

  punctuation-of-captions:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        In the Library of Congress scheme, numbers keep their decimal points and captions their punctuation,
        except for a period at the end of $j.
      fr: >-
        Dans le système de la Library of Congress, les indices gardent leur point décimal et les libellés leur
        ponctuation, sauf le point à la fin de $j.

  space-before-date-in-number:
    label: {en: Spacing, fr: Espacement}
    definition:
      en: In a Library of Congress number, a space precedes an added element such as a date or an ordinal.
      fr: >-
        Dans un indice de la Library of Congress, une espace précède un élément ajouté, comme une date ou un
        ordinal.

  hyphen-in-spans:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: The hyphen between the two ends of a span is not entered; a system may put it before $c.
      fr: Le trait d'union entre les deux bornes d'une séquence n'est pas saisi; un système peut le placer devant $c.

  marks-of-invalid-numbers:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The marks around an invalid number (parentheses in the Library of Congress scheme, square brackets in
        Dewey) and the parentheses around an optional Dewey number are not entered. A system may supply them
        from 008/08, 008/09 or the tag of a tracing.
      fr: >-
        Les signes qui entourent un indice invalide (parenthèses dans le système de la Library of Congress,
        crochets dans la Dewey) et les parenthèses d'un indice Dewey facultatif ne sont pas saisis. Un système
        peut les ajouter d'après 008/08, 008/09 ou l'étiquette d'un rappel.

  dewey-table-prefix:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: "The T and the dashes of a Dewey table number are not entered: $z2$a714 may be shown as T2--714."
      fr: >-
        Le T et les tirets d'un indice de table auxiliaire Dewey ne sont pas saisis : $z2$a714 peut s'afficher
        T2--714.

  wording-of-traced-references:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        Words such as see and see also are not entered. A system may derive them from the tag, or from $w and
        the scheme in 084. In Dewey, j gives "For … see …", k "Class … in …", l "See also … for …" and m "Do
        not use for …; class in …". In the Library of Congress scheme, j gives "see" and l "Cf."
      fr: >-
        Les mots comme « voir » et « voir aussi » ne sont pas saisis. Un système peut les déduire de
        l'étiquette, ou de $w et du système nommé en 084. Dans la Dewey, j donne « Pour… voir… », k « Classer…
        à… », l « Voir aussi… pour… » et m « Ne pas utiliser pour…; classer à… ». Dans le système de la
        Library of Congress, j donne « voir » et l « Cf. ».

  wording-of-hierarchical-references:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        In Dewey, code g in $w/1 may be shown as an invitation to see the narrower number as well, and h the
        broader one.
      fr: >-
        Dans la Dewey, le code g en $w/1 peut s'afficher comme une invitation à voir aussi l'indice plus
        spécifique, et h, l'indice plus général.

  wording-of-complex-references:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        A system may derive see or see also from the tag. Since the wording varies, it may instead be entered
        in full in $i.
      fr: >-
        Un système peut déduire « voir » ou « voir aussi » de l'étiquette. Comme la formulation varie, on peut
        plutôt la saisir en entier en $i.

  lcc-spans-in-full:
    label: {en: Library of Congress Classification, fr: Classification de la Library of Congress}
    definition:
      en: The last number of a span is written in full, even where it repeats the start of the first.
      fr: Le dernier indice d'une séquence s'écrit en entier, même s'il répète le début du premier.

  lcc-invalid-tracing:
    label: {en: Library of Congress Classification, fr: Classification de la Library of Congress}
    definition:
      en: >-
        The number is made up to put the reference at the right place, often by adding .2 to the one before.
        $t is not used.
      fr: >-
        L'indice est forgé pour placer le renvoi au bon endroit, souvent en ajoutant .2 au précédent. On
        n'emploie pas $t.

  lcc-complex-references:
    label: {en: Library of Congress Classification, fr: Classification de la Library of Congress}
    definition:
      en: >-
        The field is used when a reference leads to more than three numbers, to a built number or span that
        has no record, or to no number in particular.
      fr: >-
        La zone sert lorsqu'un renvoi mène à plus de trois indices, à un indice construit ou à une séquence
        sans notice, ou à aucun indice en particulier.

  dewey-segmentation:
    label: {en: Dewey Decimal Classification, fr: Classification décimale Dewey}
    definition:
      en: >-
        The mark shows where the number of the abridged edition ends. In the past it also showed where a
        standard subdivision began.
      fr: >-
        La marque indique où finit l'indice de l'édition abrégée. Elle indiquait aussi autrefois où commençait
        une subdivision commune.

  dewey-hierarchical-notes:
    label: {en: Dewey Decimal Classification, fr: Classification décimale Dewey}
    definition:
      en: >-
        Notes of the kinds Including, Contains, Example and Common names take first indicator 0. Class here,
        definition, scope and general aspects notes take 1, as do those for a former heading or a former or
        variant name. Footnotes become notes, without their symbols.
      fr: >-
        Les notes d'inclusion, de contenu, d'exemple et de noms communs prennent le premier indicateur 0. Les
        notes « Classer ici », de définition, de portée et d'aspects généraux prennent 1, comme celles qui
        donnent une ancienne vedette, un ancien nom ou une variante. Les notes de bas de page deviennent des
        notes, sans leur symbole.

  dewey-traces-no-examples:
    label: {en: Dewey Decimal Classification, fr: Classification décimale Dewey}
    definition:
      en: Dewey does not use this field; it follows the use of its numbers through 765.
      fr: La Dewey n'emploie pas cette zone; elle suit l'emploi de ses indices par la zone 765.

  punctuation-of-instructions:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: No rule governs punctuation or spacing here.
      fr: Aucune règle ne régit ici la ponctuation ni l'espacement.

  lcc-general-instructions:
    label: {en: Library of Congress Classification, fr: Classification de la Library of Congress}
    definition:
      en: The first indicator is always 0.
      fr: Le premier indicateur est toujours 0.

  dewey-options:
    label: {en: Dewey Decimal Classification, fr: Classification décimale Dewey}
    definition:
      en: >-
        Every option goes in this field, whatever kind of note it is, except in an internal table, where it
        goes in 763.
      fr: >-
        Toute option va dans cette zone, quel que soit le genre de note, sauf dans une table interne, où elle
        va en 763.

  manual-heading-first:
    label: {en: Order of fields, fr: Ordre des zones, machine_translated: true}
    definition:
      en: In Dewey, the field with the heading (first indicator 0) comes before the one with the text (1).
      fr: Dans la Dewey, la zone de l'intitulé (premier indicateur 0) précède celle du texte (1).

  dewey-history:
    label: {en: Dewey Decimal Classification, fr: Classification décimale Dewey}
    definition:
      en: >-
        $d and $2 refer to the standard full edition in English. $f is no longer used, now that changes are
        published continuously.
      fr: >-
        $d et $2 se rapportent à l'édition intégrale officielle en anglais. $f ne s'emploie plus depuis que
        les changements sont publiés en continu.

  dewey-expansions:
    label: {en: Dewey Decimal Classification, fr: Classification décimale Dewey}
    definition:
      en: A number counts as an expansion only if it is longer and stays in the same hierarchy.
      fr: Un indice n'est un développement que s'il est plus long et reste dans la même hiérarchie.

  wording-of-index-references:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        A system may show a dash before $b, $t and $v, see also before $s, and see before $u. None of these is
        entered.
      fr: >-
        Un système peut afficher un tiret devant $b, $t et $v, « voir aussi » devant $s et « voir » devant $u.
        Rien de cela n'est saisi.

  dewey-add-instructions:
    label: {en: Dewey Decimal Classification, fr: Classification décimale Dewey}
    definition:
      en: >-
        The field also says how many zeros a standard subdivision takes, with the zeros in $f. General advice
        on building numbers goes in 683 or 684.
      fr: >-
        La zone dit aussi combien de zéros prend une subdivision commune, les zéros allant en $f. Les conseils
        généraux sur la construction des indices vont en 683 ou 684.

  lcc-divide-like:
    label: {en: Library of Congress Classification, fr: Classification de la Library of Congress}
    definition:
      en: >-
        A divide-like note is given only when it is impractical to make schedule or table records for the
        subdivisions.
      fr: >-
        On ne donne une note « diviser comme » que s'il est peu pratique de créer des notices de table pour
        les subdivisions.

  internal-table-sequence:
    label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: >-
        $8 comes first, and numbers the lines in the order of the table. It is not needed in a field that only
        points to a table kept in separate records.
      fr: >-
        $8 vient en premier et numérote les lignes dans l'ordre de la table. Elle n'est pas nécessaire dans
        une zone qui ne fait que renvoyer à une table tenue dans des notices distinctes.

  marks-kept-in-internal-tables:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        Unlike in 153, the brackets or parentheses around an invalid or optional number are entered, since
        they may apply to only one end of a span.
      fr: >-
        À la différence de la zone 153, on saisit les crochets ou les parenthèses d'un indice invalide ou
        facultatif, car ils peuvent ne viser qu'une borne d'une séquence.

  lcc-long-internal-tables:
    label: {en: Library of Congress Classification, fr: Classification de la Library of Congress}
    definition:
      en: >-
        An internal table of over four lines, or one that serves over ten numbers, gets a record for each
        line. Their 153 $z is the class number under which the table is shown, with /1, /2 and so on to tell
        several apart, and 763 $z at that number repeats it.
      fr: >-
        Une table interne de plus de quatre lignes, ou qui sert à plus de dix indices, reçoit une notice par
        ligne. Leur sous-zone 153 $z est l'indice sous lequel la table s'affiche, suivi de /1, /2, etc. pour
        en distinguer plusieurs, et la sous-zone 763 $z de cet indice le reprend.

  base-number-first:
    label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: $b comes first, then the place of the instruction in $a and $c.
      fr: $b vient en premier, puis l'emplacement de l'instruction en $a et $c.

  preference-in-sequence:
    label: {en: Order of fields, fr: Ordre des zones, machine_translated: true}
    definition:
      en: >-
        Each line of a table of preference takes its own field. $8 gives the order of display, whatever the
        tags, and puts the standard instruction before an option in 683.
      fr: >-
        Chaque ligne d'une table de préférence a sa propre zone. $8 donne l'ordre d'affichage, quelles que
        soient les étiquettes, et place l'instruction normale avant une option en 683.

  dewey-preference-notes:
    label: {en: Dewey Decimal Classification, fr: Classification décimale Dewey}
    definition:
      en: >-
        A see reference that also sets a preference goes in 253 or 553, an add note that also sets the
        citation order in 761, and an optional order in 683.
      fr: >-
        Un renvoi « voir » qui fixe aussi une préférence va en 253 ou 553, une note d'ajout qui fixe aussi
        l'ordre de citation, en 761, et un ordre facultatif, en 683.

  dashes-between-facets:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: A system may show dashes between the terms in $a, $b, $v, $y and $z. They are not entered.
      fr: Un système peut afficher des tirets entre les termes en $a, $b, $v, $y et $z. Ils ne sont pas saisis.
