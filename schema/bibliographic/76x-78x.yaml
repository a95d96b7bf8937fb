# yaml-language-server: $schema=../metaschema.json
family: "76X-78X"
label: {en: Linking entries, fr: Zones de liaison, machine_translated: true}
definition:
  en: >-
    Each of these fields describes another resource just enough to recognize it, and may point to its
    record in $w. The tag says how the two are related: as part and whole, as versions of one another, or
    as earlier and later titles.
  fr: >-
    Chacune de ces zones décrit une autre ressource juste assez pour la reconnaître, et peut pointer vers
    sa notice en $w. L'étiquette indique la relation : partie et tout, versions l'une de l'autre, ou
    titres antérieur et ultérieur.
repeatable: true
fields:
  "760":
    label: {en: Main series entry, fr: Liaison à la collection principale associée}
    definition:
      en: In the record for a subseries, points up to the series that contains it. Field 762 points the other way.
      fr: >-
        Dans la notice d'une sous-collection, renvoie à la collection qui la contient. La zone 762 fait le
        lien inverse.
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Main series, fr: Collection principale}
  "762":
    label: {en: Subseries entry, fr: Liaison à la sous-collection}
    definition:
      en: In the record for a series, points down to one of its subseries. Field 760 points the other way.
      fr: >-
        Dans la notice d'une collection, renvoie à l'une de ses sous-collections. La zone 760 fait le lien
        inverse.
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Has subseries, fr: Sous-collection}
  "765":
    label: {en: Original language entry, fr: Liaison au document de langue originale}
    definition:
      en: In the record for a translation, points to the original. Field 767 points the other way.
      fr: Dans la notice d'une traduction, renvoie à l'original. La zone 767 fait le lien inverse.
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Translation of, fr: Traduction de}
  "767":
    label: {en: Translation entry, fr: Liaison au document traduit}
    definition:
      en: Points to a translation of the resource. Field 765 points back to the original.
      fr: Renvoie à une traduction de la ressource. La zone 765 ramène à l'original.
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Translated as, fr: Traduit sous le titre}
  "770":
    label: {en: Supplement/special issue entry, fr: Liaison au supplément ou numéro spécial}
    definition:
      en: >-
        Points to a supplement or special issue that has its own record. Field 772 points back; a
        supplement without a record is noted in 525.
      fr: >-
        Renvoie à un supplément ou à un numéro spécial qui a sa propre notice. La zone 772 fait le lien
        inverse; un supplément sans notice se mentionne en 525.
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Has supplement, fr: Supplément}
  "772":
    label: {en: Supplement parent entry, fr: Liaison à la notice-mère/supplément}
    definition:
      en: >-
        In the record for a supplement or special issue, points to the publication that it goes with.
        Field 770 points the other way.
      fr: >-
        Dans la notice d'un supplément ou d'un numéro spécial, renvoie à la publication qu'il accompagne.
        La zone 770 fait le lien inverse.
    indicator2:
      label:
        en: Display constant controller
        fr: Contrôle de la constante d'affichage
        machine_translated: true
      definition:
        en: >-
          Chooses the label, if any, that a catalogue shows before the field. The label is not typed into
          the record.
        fr: >-
          Détermine le libellé que le catalogue affiche, le cas échéant, devant la zone. Ce libellé n'est
          pas saisi dans la notice.
      codes:
        "#": {en: Supplement to, fr: Supplément de, machine_translated: true}
        "0": {en: Parent, fr: Parent}
        "1":
          label: {en: Special issue, fr: Numéro spécial, machine_translated: true}
          history:
            - {change: obsolete, scope: can-marc}
        "8": {use: no-display-constant-generated}
  "773":
    label: {en: Host item entry, fr: Liaison au document hôte}
    definition:
      en: >-
        In the record for an article, chapter, track or archival item, names the whole in which it is
        found and where. Readers need it to lay hands on the part.
      fr: >-
        Dans la notice d'un article, d'un chapitre, d'une plage ou d'une pièce d'archives, nomme
        l'ensemble où cette partie se trouve et l'y situe. Le lecteur en a besoin pour la retrouver.
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: In, fr: Dans, machine_translated: true}
  "774":
    label: {en: Constituent unit entry, fr: Liaison à l'unité constituante}
    definition:
      en: >-
        In the record for a set or collection, points to one of its parts, which may or may not have a
        record. Field 773 points from the part to the whole.
      fr: >-
        Dans la notice d'un ensemble ou d'une collection, renvoie à l'une de ses parties, qu'elle ait ou
        non sa notice. La zone 773 va de la partie au tout.
    indicator2:
      label:
        en: Display constant controller
        fr: Contrôle de la constante d'affichage
        machine_translated: true
      definition:
        en: >-
          Chooses the label, if any, that a catalogue shows before the field. The label is not typed into
          the record.
        fr: >-
          Détermine le libellé que le catalogue affiche, le cas échéant, devant la zone. Ce libellé n'est
          pas saisi dans la notice.
      codes:
        "#": {en: Constituent unit, fr: Unité constituante}
        "0":
          label: {en: Includes, fr: Comprend, machine_translated: true}
          history:
            - {change: obsolete, scope: can-marc}
        "8": {use: no-display-constant-generated}
  "775":
    label: {en: Other edition entry, fr: Liaison à une autre édition}
    definition:
      en: >-
        Points to another edition of the same work, such as one in another language, for another region or
        in large print. The same edition on another carrier goes in 776.
      fr: >-
        Renvoie à une autre édition de la même œuvre, par exemple dans une autre langue, pour une autre
        région ou en gros caractères. La même édition sur un autre support va en 776.
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Other edition available, fr: Autre édition disponible}
      formerly:
        - label:
            en: Edition entry same as main entry or title
            fr: Vedette de l'édition identique à la vedette principale ou au titre
            machine_translated: true
          codes:
            "0": {en: Entry not the same, fr: Vedette différente, machine_translated: true}
            "1": {en: Entry is the same as title, fr: Vedette identique au titre, machine_translated: true}
            "2":
              en: Entry is the same as main entry and title
              fr: Vedette identique à la vedette principale et au titre
              machine_translated: true
          history:
            - {year: 1978, change: obsolete, scope: serials}
  "776":
    label: {en: Additional physical form entry, fr: Liaison au document d'une autre forme physique}
    definition:
      en: >-
        Points to the same content on another carrier, most often from print to online and back. The other
        version's ISBN or ISSN goes here.
      fr: >-
        Renvoie au même contenu sur un autre support, le plus souvent de l'imprimé à la version en ligne
        et inversement. L'ISBN ou l'ISSN de l'autre version s'inscrit ici.
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Available in another form, fr: Disponible sous une autre forme}
  "777":
    label: {en: Issued with entry, fr: Liaison au document « Publié avec »}
    definition:
      en: >-
        Points to a separately catalogued publication that the publisher issued inside or together with
        this one. It is not for items that an owner bound together later.
      fr: >-
        Renvoie à une publication cataloguée à part que l'éditeur a fait paraître dans celle-ci ou avec
        elle. Elle ne sert pas aux documents qu'un propriétaire a fait relier ensemble.
    indicator2:
      label:
        en: Display constant controller
        fr: Contrôle de la constante d'affichage
        machine_translated: true
      definition:
        en: >-
          Chooses the label, if any, that a catalogue shows before the field. The label is not typed into
          the record.
        fr: >-
          Détermine le libellé que le catalogue affiche, le cas échéant, devant la zone. Ce libellé n'est
          pas saisi dans la notice.
      codes:
        "#": {en: Issued with, fr: Publié avec, machine_translated: true}
        "0":
          label: {en: Issued with, fr: Publié avec, machine_translated: true}
          history:
            - {change: obsolete, scope: can-marc}
        "1":
          label: {en: With, fr: Avec, machine_translated: true}
          history:
            - {change: obsolete, scope: can-marc}
        "2":
          label: {en: Bound with, fr: Relié avec, machine_translated: true}
          history:
            - {change: obsolete, scope: can-marc}
        "8": {use: no-display-constant-generated}
  "780":
    label: {en: Preceding entry, fr: Liaison au document prédécesseur}
    definition:
      en: >-
        Points to the title that came just before this one. The second indicator says how the change came
        about: a new name, a merger, an absorption or a split.
      fr: >-
        Renvoie au titre qui a précédé immédiatement celui-ci. Le second indicateur précise la nature du
        changement : nouveau nom, fusion, absorption ou scission.
    indicator2:
      label: {en: Type of relationship, fr: Type de relation, machine_translated: true}
      codes:
        "0": {en: Continues, fr: Fait suite à}
        "1": {en: Continues in part, fr: Fait suite après scission à}
        "2": {en: Supersedes, fr: Remplace}
        "3": {en: Supersedes in part, fr: Remplace en partie}
        "4": {en: Formed by the union of ... and ..., fr: Fusion de ... et de ...}
        "5": {en: Absorbed, fr: A absorbé}
        "6": {en: Absorbed in part, fr: A absorbé en partie}
        "7":
          label: {en: Separated from, fr: Scission de}
          history:
            - {year: 1980, change: new, scope: serials}
  "785":
    label: {en: Succeeding entry, fr: Liaison au document successeur}
    definition:
      en: >-
        Points to the title that came just after this one, with the kind of change in the second
        indicator. The later record points back with 780.
      fr: >-
        Renvoie au titre qui a suivi immédiatement celui-ci, le second indicateur précisant la nature du
        changement. La notice suivante fait le lien inverse en 780.
    indicator2:
      label: {en: Type of relationship, fr: Type de relation, machine_translated: true}
      codes:
        "0": {en: Continued by, fr: Suivi de}
        "1": {en: Continued in part by, fr: Suivi en partie de}
        "2": {en: Superseded by, fr: Remplacé par}
        "3": {en: Superseded in part by, fr: Remplacé en partie par}
        "4": {en: Absorbed by, fr: Absorbé par}
        "5": {en: Absorbed in part by, fr: Absorbé en partie par}
        "6": {en: Split into ... and ..., fr: Scindé en ... et ...}
        "7": {en: Merged with ... to form ..., fr: Fusionné avec ... et devient ...}
        "8": {en: Changed back to, fr: Redevient}
  "786":
    label: {en: Data source entry, fr: Liaison à la source des données}
    definition:
      en: >-
        Points to a data set or other source from which the resource was derived, and can say what was
        taken from it.
      fr: >-
        Renvoie à un jeu de données ou à une autre source dont la ressource est tirée, et peut préciser ce
        qu'on y a puisé.
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Data source, fr: Source de données}
    history:
      - {year: 1995, change: new}
  "787":
    label: {en: Other relationship entry, fr: Liaison à une autre relation}
    definition:
      en: >-
        Points to a related resource when no other linking field fits. Say what the relationship is in $i
        or in a 580.
      fr: >-
        Renvoie à une ressource apparentée lorsqu'aucune autre zone de liaison ne convient. On précise la
        relation en $i ou dans une zone 580.
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Related item, fr: Document associé}
    history:
      - year: 2009
        change: renamed
        was:
          label:
            en: Nonspecific relationship entry
            fr: Liaison à une relation non spécifique
            machine_translated: true
indicator1:
  use: note-controller
  definition:
    en: >-
      0 lets the catalogue make a note from this field; 1 holds it back, usually because a 580 explains
      the relationship.
    fr: >-
      0 laisse le catalogue tirer une note de cette zone; 1 l'en empêche, généralement parce qu'une zone
      580 explique la relation.
subfields:
  "a":
    label: {en: Main entry heading, fr: Vedette principale}
    definition:
      en: The 100, 110 or 111 of the other record, run together without its subfield codes.
      fr: Zone 100, 110 ou 111 de l'autre notice, d'un seul tenant et sans ses codes de sous-zones.
    repeatable: false
  "b":
    - label: {en: Edition, fr: Édition}
      repeatable: false
      history:
        - {year: 1982, change: new}
    - {only: ["786"], history: []}
  "c":
    - use: qualifying-information
      only: ["760", "762", "765", "767", "770", "772", "774", "775", "776", "777", "780", "785", "786", "787"]
      repeatable: false
      history:
        - year: 1976
          change: redefined
          was: {label: {en: Place of publication, fr: Lieu de publication, machine_translated: true}}
          scope: serials
    - {only: ["786"], history: []}
  "d":
    - use: imprint
      history:
        - {year: 1982, change: new}
      formerly:
        - label: {en: Dates of publication, fr: Dates de publication, machine_translated: true}
          history:
            - {year: 1976, change: obsolete, scope: serials}
    - {only: ["786"], history: [], formerly: []}
  "e": {use: language-code, only: ["775"], repeatable: false, codelist: languages}
  "f": {only: ["775"], label: {en: Country code, fr: Code de pays}, repeatable: false, codelist: countries}
  "g":
    label: {en: Related parts, fr: Parties connexes, machine_translated: true}
    definition:
      en: The volumes, dates or pages to which the relationship applies.
      fr: Volumes, dates ou pages auxquels la relation s'applique.
    repeatable: true
    history:
      - year: 1982
        change: redefined
        only:
          - "760"
          - "762"
          - "765"
          - "767"
          - "770"
          - "772"
          - "773"
          - "774"
          - "775"
          - "776"
          - "777"
          - "780"
          - "785"
          - "787"
        was: {label: {en: Relationship dates, fr: Dates de la relation, machine_translated: true}}
      - year: 2009
        change: renamed
        was: {label: {en: Relationship information, fr: Information sur la relation}}
  "h": {use: physical-description}
  "i":
    use: relationship-information
    history:
      - {year: 2009, change: redefined, was: {label: {en: Display text, fr: Texte d'affichage}}}
  "j": {only: ["786"], label: {en: Period of content, fr: Période du contenu}, repeatable: false}
  "k":
    - only: ["765", "767", "770", "772", "773", "774", "775", "776", "777", "780", "785", "786", "787"]
      label: {en: Series data for related item, fr: Données sur la collection}
      repeatable: true
      history:
        - {year: 1982, change: new}
    - {only: ["786"], history: []}
  "l": {use: data-provenance}
  "m": {use: material-specific-details}
  "n": {use: note}
  "o":
    label: {en: Other item identifier, fr: Autre identification du document}
    definition:
      en: A number of the related resource that fits none of the other subfields.
      fr: Numéro de la ressource liée qui ne relève d'aucune autre sous-zone.
    repeatable: true
  "p": {only: ["773", "786"], label: {en: Abbreviated title, fr: Titre abrégé}, repeatable: false}
  "q":
    - only: ["760", "762", "765", "767", "770", "772", "775", "776", "777", "780", "785"]
      label: {en: Parallel title, fr: Titre parallèle}
      repeatable: false
      history:
        - {year: 1990, change: obsolete}
    - only: ["773"]
      label: {en: Enumeration and first page, fr: Énumération et première page}
      definition:
        en: "Volume, issue and first page for programs: the levels joined by colons, then < and the page."
        fr: >-
          Volume, numéro et première page, pour les programmes : les niveaux séparés par des deux-points,
          puis le signe < et la page.
      repeatable: false
      history:
        - {year: 2003, change: new}
      formerly:
        - label: {en: Parallel title, fr: Titre parallèle}
          history:
            - {year: 1990, change: obsolete}
  "r":
    only: ["765", "767", "770", "772", "773", "774", "775", "776", "777", "780", "785", "786", "787"]
    label: {en: Report number, fr: Numéro de rapport}
    repeatable: true
    history:
      - {year: 2017, change: new, only: ["777"]}
  "s":
    - use: uniform-title
      history:
        - {year: 1982, change: new}
    - {only: ["786"], history: []}
  "t": {use: title}
  "u":
    use: standard-technical-report-number
    only: ["765", "767", "770", "772", "773", "774", "775", "776", "777", "780", "785", "786", "787"]
    history:
      - {year: 2017, change: new, only: ["777"]}
  "v": {only: ["786"], label: {en: Source contribution, fr: Apport de la source}, repeatable: false}
  "w":
    use: record-control-number
    definition:
      en: >-
        The number of the other record, after its system's code in parentheses. Catalogues follow it to
        make the link.
      fr: >-
        Numéro de l'autre notice, précédé du code de son système entre parenthèses. Les catalogues s'en
        servent pour établir le lien.
    repeatable: true
    padded: true
    history: []
  "x": {use: issn}
  "y": {label: {en: CODEN designation, fr: Désignation CODEN}, repeatable: false}
  "z":
    use: isbn
    only: ["765", "767", "770", "772", "773", "774", "775", "776", "777", "780", "785", "786", "787"]
    history:
      - {year: 2017, change: new, only: ["777"]}
  "3": {use: materials-specified, only: ["773"]}
  "4":
    use: relationship
    history:
      - {year: 2009, change: new}
      - {year: 2017, change: renamed, was: {label: {en: Relationship code, fr: Code de relation}}}
      - {year: 2017, change: redescribed}
  "5":
    use: institution
    only: ["773", "774", "787"]
    repeatable: false
    history:
      - {year: 2024, change: new, inferred: true}
  "6": {use: linkage}
  "7":
    - use: control-subfield
      definition:
        en: >-
          Up to four coded positions about the other record: its type of main entry, form of name, type of
          record and bibliographic level.
        fr: >-
          Jusqu'à quatre positions codées sur l'autre notice : genre de vedette principale, forme du nom,
          type de notice et niveau bibliographique.
      length: "1-4"
      positions:
        "0":
          label: {en: Type of main entry heading, fr: Type de la vedette principale}
          codes:
            "c": {en: Corporate name, fr: Nom de collectivité}
            "m": {en: Meeting name, fr: Nom de réunion}
            "n": {use: not-applicable}
            "p": {en: Personal name, fr: Nom de personne}
            "u": {en: Uniform title, fr: Titre uniforme}
            "|": {use: fill}
        "1":
          label: {en: Form of name, fr: Forme du nom}
          definition:
            en: >-
              The first indicator of the related record's main entry. Codes 0 and 1 have their first
              meaning after a personal name in position 0, and their second after a corporate or meeting
              name.
            fr: >-
              Le premier indicateur de la vedette principale de la notice connexe. Les codes 0 et 1 ont
              leur premier sens après un nom de personne en position 0, et leur second après un nom de
              collectivité ou de réunion.
          codes:
            "0": {en: "Forename, or inverted name", fr: Prénom ou nom inversé, machine_translated: true}
            "1":
              en: Surname, or jurisdiction name
              fr: Nom de famille ou nom de lieu
              machine_translated: true
            "2":
              label: {en: Name in direct order, fr: Nom en ordre direct}
              formerly:
                - label: {en: Multiple surname, fr: Nom de famille composé}
                  history:
                    - {year: 1996, change: obsolete}
            "3": {en: Family name, fr: Nom d'une famille}
            "n": {use: not-applicable}
            "|": {use: fill}
        "2": {use: type-of-record}
        "3": {use: bibliographic-level}
      history:
        - {year: 1982, change: new}
    - {only: ["786"], history: []}
  "8": {use: field-link}
conventions: [agency-before-related-number]
examples:
  - "760 0#$tNaturalist's shelf$x2817-6227"
  - "762 0#$tFreshwater guides$w(OCoLC)1402738520"
  - "765 0#$aAubert de Gaspé, Philippe, 1786-1871.$tAnciens Canadiens.$dQuébec : Desbarats et Derbishire, 1863"
  - "767 0#$aPond Life Society.$tÉtang en hiver$z9782982046719"
  - "770 0#$tPond life annual checklist$x2817-7355"
  - "772 0#$tPond life$x2817-4038"
  - "773 0#$tPond life$gVol. 12, no. 3 (autumn 1998), pages 41-48$q12:3<41$x2817-4038"
  - "773 0#$tCahiers des milieux humides$gNo 27 (printemps 2017), pages 5-19$x2817-5166"
  - "774 0#$tMill pond at freeze-up$h1 photograph$oF212-17"
  - "775 08$iAlso issued in French:$tVie des étangs$efre"
  - "775 08$iPublié aussi en anglais :$tPond life$eeng$x2817-4038"
  - "776 08$iOnline version:$aPond Life Society.$tPond in winter.$z9781999173432"
  - "776 08$iVersion imprimée :$tCahiers des milieux humides$x2817-5166"
  - "777 0#$tLakeside Field Club newsletter$g1990-1995"
  - "780 00$tPond notes$x2817-8416"
  - "780 05$tBulletin des tourbières$g2011"
  - "785 00$tWetland quarterly$x2817-9587"
  - "785 04$tCahiers des milieux humides$x2817-5166"
  - "786 0#$aPond Life Society.$tPond survey database$j1990-2020$vDepths and shorelines"
  - "787 08$iReview of (work):$aDarwin, Charles, 1809-1882.$tOn the origin of species"
