# yaml-language-server: $schema=../metaschema.json
# How an authority record leads to other headings: tracings (4XX, 5XX), links (7XX) and references in words.
indicators:
  thesaurus-of-link:
    use: thesaurus
    definition:
      en: >-
        The thesaurus or name file of the heading in this field, not that of the 1XX, which 008/11 gives.
        Use 7, with a code in $2, for one that has no value of its own.
      fr: >-
        Thésaurus ou fichier de noms de la vedette de cette zone, et non celui de la zone 1XX, que donne la
        position 008/11. Employer 7, avec un code en $2, pour celui qui n'a pas de valeur propre.
    codes:
      "6":
        definition:
          en: >-
            The heading follows the French-language vocabulary kept by the library of Université Laval, or
            the name file of a Canadian library that catalogues in French.
          fr: >-
            La vedette suit le vocabulaire de langue française que tient la Bibliothèque de l'Université
            Laval, ou le fichier de noms d'une bibliothèque canadienne qui catalogue en français.

subfields:
  form-subdivision-in-links:
    use: form-subdivision
    history:
      - year: 1995
        change: redefined
        was: {label: {en: Record control number, fr: Numéro de contrôle de la notice}}
        scope: usmarc

  heading-referred-to:
    label: {en: Heading referred to, fr: Vedette d'arrivée du renvoi}
    definition:
      en: >-
        A heading or subdivision of the other thesaurus, without its usual subfield codes. Headings cited in a
        row may share one subfield.
      fr: >-
        Vedette ou subdivision de l'autre thésaurus, sans ses codes de sous-zones habituels. Des vedettes
        citées à la suite peuvent partager une sous-zone.
    repeatable: true

  link-control:
    use: control-subfield
    definition:
      en: >-
        One or two codes, read by position, that keep the link from being displayed or say whether a heading
        can be replaced unchecked. When only the second is needed, put n or the fill character before it.
      fr: >-
        Un ou deux codes, lus par position, qui empêchent l'affichage de la liaison ou indiquent si une
        vedette peut être remplacée sans vérification. Si seul le second est utile, on le fait précéder de n
        ou du caractère de remplissage.
    length: "1-2"
    positions:
      "0":
        label: {en: Link display, fr: Affichage de la liaison}
        definition:
          en: Whether the catalogue should keep this link from readers, and why.
          fr: Indique si le catalogue doit cacher cette liaison aux usagers, et pourquoi.
        codes:
          "a":
            label: {en: Link not displayed, fr: Liaison non affichée, machine_translated: true}
            definition:
              en: >-
                Hidden for a local reason that b and c do not cover. It is changed to n or the fill
                character when the record is exchanged.
              fr: >-
                Masquée pour une raison locale que b et c ne couvrent pas. Ce code est changé en n ou en
                caractère de remplissage lors de l'échange de la notice.
          "b":
            label:
              en: Link not displayed, field 788 used
              fr: Liaison non affichée, zone 788 utilisée
              machine_translated: true
            definition:
              en: Field 788 of this record explains the link in words, and is shown instead.
              fr: La zone 788 de la notice explique la liaison en toutes lettres et s'affiche à sa place.
          "c":
            label:
              en: Link not displayed, non-7XX field used
              fr: Liaison non affichée, zone autre que 7XX utilisée
              machine_translated: true
            definition:
              en: Another field of this record, such as 360 or 680, already explains the relationship.
              fr: Une autre zone de la notice, comme 360 ou 680, explique déjà la relation.
          "n":
            use: not-applicable
            definition: {en: The link may be displayed., fr: La liaison peut être affichée.}
          "|": {use: fill}
      "1":
        label: {en: Replacement complexity, fr: Complexité de remplacement}
        definition:
          en: Whether a program may substitute one heading for the other on its own.
          fr: Indique si un programme peut de lui-même substituer une vedette à l'autre.
        codes:
          "a":
            label:
              en: Heading replacement does not require review
              fr: Le remplacement de la vedette n'exige pas de révision
              machine_translated: true
            definition:
              en: The substitution is always right, so a program can make it.
              fr: La substitution est toujours juste; un programme peut donc la faire.
          "b":
            label:
              en: Heading replacement requires review
              fr: Le remplacement de la vedette exige une révision
              machine_translated: true
            definition:
              en: The substitution suits only some cases, so a person must judge each.
              fr: La substitution ne convient qu'à certains cas; une personne doit donc juger de chacun.
          "n":
            use: not-applicable
            definition: {en: No heading is being replaced., fr: Aucune vedette n'est remplacée.}
          "|": {use: fill}
        history:
          - {year: 2002, change: new}

  link-information:
    use: relationship-information
    definition:
      en: >-
        Says in words how this heading relates to the one in 1XX, such as "Broader mapping" when the two are
        not exact equivalents.
      fr: >-
        Dit en toutes lettres le rapport de cette vedette à celle de la zone 1XX, par exemple
        « Correspondance plus générale » lorsqu'elles ne sont pas exactement équivalentes.
    history:
      - {year: 2014, change: new}

  text-around-headings:
    use: explanatory-text
    definition:
      en: The wording around the headings cited, which have subfields of their own.
      fr: Texte qui entoure les vedettes citées, lesquelles ont leurs propres sous-zones.

  title-referred-to:
    label: {en: Title referred to, fr: Titre d'arrivée du renvoi, machine_translated: true}
    repeatable: true

  tracing-control:
    use: control-subfield
    definition:
      en: >-
        Up to four codes, read by position, that give the kind of relationship, limit where the reference is
        used, mark a former heading or hide the reference. Stop after the last position needed, and fill the
        unused ones before it with n or the fill character.
      fr: >-
        Jusqu'à quatre codes, lus par position, qui précisent la relation, restreignent l'emploi du renvoi,
        signalent une ancienne vedette ou masquent le renvoi. On s'arrête à la dernière position utile, en
        remplissant celles qui précèdent par n ou le caractère de remplissage.
    length: "1-4"
    positions:
      "0":
        label: {en: Special relationship, fr: Relation particulière, machine_translated: true}
        definition:
          en: >-
            What this field's heading is to the one in 1XX, when the tag does not say enough. A catalogue
            can choose the wording of the reference from it.
          fr: >-
            Ce qu'est la vedette de cette zone par rapport à celle de la zone 1XX, lorsque l'étiquette n'en
            dit pas assez. Le catalogue peut en tirer la formulation du renvoi.
        codes:
          "a":
            label: {en: Earlier heading, fr: Vedette antérieure, machine_translated: true}
            definition:
              en: >-
                This field gives the name used before the one in 1XX. The reference reads like "see also the
                later heading".
              fr: >-
                La zone donne le nom porté avant celui de la zone 1XX. Le renvoi se lit par exemple « voir
                aussi la vedette postérieure ».
          "b":
            label: {en: Later heading, fr: Vedette postérieure, machine_translated: true}
            definition:
              en: >-
                This field gives the name used after the one in 1XX. The reference reads like "see also the
                earlier heading".
              fr: >-
                La zone donne le nom porté après celui de la zone 1XX. Le renvoi se lit par exemple « voir
                aussi la vedette antérieure ».
          "d":
            label: {en: Acronym, fr: Acronyme, machine_translated: true}
            definition:
              en: This field gives an acronym of the 1XX, and the reference leads to the full form.
              fr: La zone donne un acronyme de la vedette 1XX, et le renvoi mène à la forme complète.
          "f":
            label: {en: Musical composition, fr: Composition musicale, machine_translated: true}
            definition:
              en: This field names the literary work from which the music in 1XX was drawn.
              fr: La zone nomme l'œuvre littéraire dont est tirée la musique de la zone 1XX.
          "g":
            label: {en: Broader term, fr: Terme générique, machine_translated: true}
            definition:
              en: >-
                This field's term is wider than the 1XX, as Trees is to Maple. The reference reads like "see
                also the narrower term".
              fr: >-
                Le terme de la zone est plus large que la vedette 1XX, comme Arbres pour Érable. Le renvoi
                se lit par exemple « voir aussi le terme spécifique ».
          "h":
            label: {en: Narrower term, fr: Terme spécifique, machine_translated: true}
            definition:
              en: >-
                This field's term falls within the 1XX, as Maple does within Trees. The reference reads like
                "see also the broader term".
              fr: >-
                Le terme de la zone est compris dans la vedette 1XX, comme Érable dans Arbres. Le renvoi se
                lit par exemple « voir aussi le terme générique ».
          "i":
            label:
              en: Reference instruction phrase in subfield $i
              fr: Expression d'instruction de renvoi dans la sous-zone $i
            definition:
              en: The words in $i are displayed as they stand, in place of "see" or "see also".
              fr: Les mots de la sous-zone $i s'affichent tels quels, à la place de « voir » ou de « voir aussi ».
          "n":
            use: not-applicable
            definition:
              en: No other code fits, so the reference is a plain "see" or "see also".
              fr: Aucun autre code ne convient; le renvoi est un simple « voir » ou « voir aussi ».
          "r":
            label:
              en: Relationship designation in subfield $i or $4
              fr: Désignation de la relation dans la sous-zone $i ou $4
              machine_translated: true
            definition:
              en: >-
                $i or $4 names the relationship, such as founder. The catalogue words the reference from
                that, not from the tag.
              fr: >-
                La sous-zone $i ou $4 nomme la relation, par exemple fondateur. Le catalogue en tire la
                formulation du renvoi, plutôt que de l'étiquette.
            history:
              - {year: 2009, change: new}
          "t":
            label: {en: Immediate parent body, fr: Collectivité mère immédiate, machine_translated: true}
            definition:
              en: >-
                For a 5XX: the field names the body directly above the one in 1XX. It is for corporate bodies
                only, and helps archives to trace a hierarchy.
              fr: >-
                Pour une zone 5XX : la zone nomme la collectivité dont relève directement celle de la zone
                1XX. Réservé aux collectivités, ce code aide les archives à retracer une hiérarchie.
          "|": {use: fill}
        history:
          - year: 1997
            change: redefined
            was:
              label: {en: Print constant code, fr: Code de constante d'impression, machine_translated: true}
            scope: can-marc
      "1":
        label:
          en: Tracing use restriction
          fr: Restriction d'utilisation du rappel
          machine_translated: true
        definition:
          en: >-
            The indexes (names, subjects, series) in which the reference should appear, when they are not
            those that 008/14-16 gives for the heading.
          fr: >-
            Index (noms, sujets, collections) où le renvoi doit figurer, s'ils diffèrent de ceux que les
            positions 008/14-16 donnent pour la vedette.
        codes:
          "a":
            en: Name reference structure only
            fr: Structure de renvois de noms seulement
            machine_translated: true
          "b":
            en: Subject reference structure only
            fr: Structure de renvois de sujets seulement
            machine_translated: true
          "c":
            en: Series reference structure only
            fr: Structure de renvois de collections seulement
            machine_translated: true
          "d":
            en: Name and subject reference structures
            fr: Structures de renvois de noms et de sujets
            machine_translated: true
          "e":
            en: Name and series reference structures
            fr: Structures de renvois de noms et de collections
            machine_translated: true
          "f":
            en: Subject and series reference structures
            fr: Structures de renvois de sujets et de collections
            machine_translated: true
          "g":
            en: Name, subject, and series reference structures
            fr: Structures de renvois de noms, de sujets et de collections
            machine_translated: true
          "h":
            label: {en: No reference structures, fr: Aucune structure de renvois, machine_translated: true}
            definition:
              en: The reference is valid in none of the indexes.
              fr: Le renvoi n'est valable dans aucun des index.
            history:
              - {year: 2007, change: new}
          "n":
            use: not-applicable
            definition:
              en: The reference applies wherever 008/14-16 allows the heading.
              fr: Le renvoi s'applique partout où les positions 008/14-16 admettent la vedette.
          "|": {use: fill}
      "2":
        label: {en: Earlier form of heading, fr: Forme antérieure de la vedette, machine_translated: true}
        definition:
          en: >-
            For a 4XX: whether its form was once the established heading, and in which file. When several
            codes fit, prefer a (for names only), then e, then o.
          fr: >-
            Pour une zone 4XX : indique si sa forme a déjà été la vedette établie, et dans quel fichier. Si
            plusieurs codes conviennent, on préfère a (pour les noms seulement), puis e, puis o.
        codes:
          "a":
            label:
              en: Pre-AACR 2 form of heading (national name authority file)
              fr: Forme de la vedette antérieure aux RCAA 2 (fichier national d'autorité de noms)
              machine_translated: true
            definition:
              en: This form was the heading in the national name file when AACR 2 came into force.
              fr: Cette forme était la vedette du fichier national de noms à l'entrée en vigueur des RCAA 2.
          "e":
            label:
              en: Earlier established form of heading (national authority file)
              fr: Forme de la vedette établie antérieurement (fichier national d'autorité)
              machine_translated: true
            definition:
              en: This form was once the heading in the national file, in any case that code a does not cover.
              fr: >-
                Cette forme a déjà été la vedette du fichier national, dans tout cas que le code a ne couvre
                pas.
          "n":
            use: not-applicable
            definition:
              en: This form is not a former heading.
              fr: Cette forme n'est pas une ancienne vedette.
          "o":
            label:
              en: Earlier established form of heading (other authority file)
              fr: Forme de la vedette établie antérieurement (autre fichier d'autorité)
              machine_translated: true
            definition:
              en: >-
                This form was once the heading in some file other than the national one, such as a library's
                own.
              fr: >-
                Cette forme a déjà été la vedette d'un autre fichier que le fichier national, par exemple
                celui d'une bibliothèque.
          "x":
            label:
              en: Tracing is not the form of heading established under earlier cataloging rules
              fr: Le rappel n'est pas la forme de la vedette établie selon des règles de catalogage antérieures
              machine_translated: true
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
          "|": {use: fill}
      "3":
        label: {en: Reference display, fr: Affichage du renvoi, machine_translated: true}
        definition:
          en: Whether the catalogue should keep this reference from readers, and why.
          fr: Indique si le catalogue doit cacher ce renvoi aux usagers, et pourquoi.
        codes:
          "a":
            label: {en: Reference not displayed, fr: Renvoi non affiché, machine_translated: true}
            definition:
              en: Hidden for a reason that b, c and d do not cover.
              fr: Masqué pour une raison que b, c et d ne couvrent pas.
          "b":
            label:
              en: Reference not displayed, field 664 used
              fr: Renvoi non affiché, zone 664 utilisée
              machine_translated: true
            definition:
              en: "For a 4XX: a separate reference record guides the reader with its field 664."
              fr: "Pour une zone 4XX : une notice de renvoi distincte guide l'usager par sa zone 664."
          "c":
            label:
              en: Reference not displayed, field 663 used
              fr: Renvoi non affiché, zone 663 utilisée
              machine_translated: true
            definition:
              en: "For a 5XX: field 663 of this record is shown instead."
              fr: "Pour une zone 5XX : la zone 663 de la notice s'affiche à sa place."
          "d":
            label:
              en: Reference not displayed, field 665 used
              fr: Renvoi non affiché, zone 665 utilisée
              machine_translated: true
            definition:
              en: The history in field 665 of this record is shown instead.
              fr: L'historique donné dans la zone 665 de la notice s'affiche à sa place.
          "e":
            label:
              en: Note only generated from the tracing
              fr: Note seule générée à partir du rappel
              machine_translated: true
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
          "i":
            label: {en: Invisible see from reference, fr: Renvoi « voir » invisible, machine_translated: true}
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
          "n":
            use: not-applicable
            definition: {en: The reference may be displayed., fr: Le renvoi peut être affiché.}
          "x":
            label:
              en: Reference is generated from the tracing
              fr: Renvoi généré à partir du rappel
              machine_translated: true
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
          "|": {use: fill}
      "4":
        label:
          en: Formerly established heading code
          fr: Code de vedette établie antérieurement
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}

  tracing-information:
    use: relationship-information
    definition:
      en: >-
        Either names the relationship of this heading to the 1XX, with r in $w/0, or gives the very words of
        the reference, with i in $w/0. Without it, a catalogue words the reference from the tag or from $w.
      fr: >-
        Nomme la relation de cette vedette avec celle de la zone 1XX (r en $w/0), ou donne les mots mêmes de
        l'expression d'instruction de renvoi (i en $w/0). À défaut, le catalogue tire cette expression de
        l'étiquette ou de $w.
    history:
      - year: 2009
        change: redefined
        was: {label: {en: Reference instruction phrase, fr: Expression d'instruction de renvoi}}

conventions:
  see-reference-words:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        Words such as "see" or "search under" are not typed into the record. A catalogue may supply them from
        the tag or from $w, between this form and the 1XX.
      fr: >-
        Les mots « voir » ou « chercher sous » ne sont pas saisis dans la notice. Le catalogue peut les tirer
        de l'étiquette ou de $w et les placer entre cette forme et la vedette 1XX.
  see-also-reference-words:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        Words such as "see also" or "search also under" are not typed into the record. A catalogue may supply
        them from the tag or from $w, between this heading and the 1XX.
      fr: >-
        Les mots « voir aussi » ou « chercher aussi sous » ne sont pas saisis dans la notice. Le catalogue
        peut les tirer de l'étiquette ou de $w et les placer entre cette vedette et celle de la zone 1XX.
  heading-link-words:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        Words such as "Equivalent heading" or "Related subdivision" are not typed into the record. A
        catalogue may supply them from the tag, and name the thesaurus from the second indicator or $2.
      fr: >-
        Des mots comme « Vedette équivalente » ou « Subdivision associée » ne sont pas saisis dans la
        notice. Le catalogue peut les tirer de l'étiquette, et nommer le thésaurus d'après le second
        indicateur ou $2.

  order-in-heading-links:
    label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: $6, $8 and $w come first, in that order, then the heading, then $0, $2 and $5.
      fr: Les sous-zones $6, $8 et $w viennent en premier, dans cet ordre, puis la vedette, puis $0, $2 et $5.

  cited-heading-keeps-its-form:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        A heading in $b or $t is punctuated and spaced as it is in its own record. No mark is added at the
        end of the field.
      fr: >-
        Une vedette en $b ou $t garde la ponctuation et l'espacement qu'elle a dans sa propre notice. On
        n'ajoute aucun signe à la fin de la zone.
