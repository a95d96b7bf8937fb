# yaml-language-server: $schema=../metaschema.json
family: "76X-78X"
label: {en: Linking entries, fr: Zones de liaison, machine_translated: true}
definition:
  en: >-
    Each of these fields describes another resource just enough to recognize it, and may point to its record
    in $w. The tag says how the two are related: as part and whole, as versions of one another, or as earlier
    and later titles. A link makes a note and is no substitute for an added entry (700-730); a relationship
    too complex for it is explained in 580.
  fr: >-
    Chacune de ces zones décrit une autre ressource juste assez pour la reconnaître, et peut pointer vers sa
    notice en $w. L'étiquette indique la relation : partie et tout, versions l'une de l'autre, ou titres
    antérieur et ultérieur. Une liaison produit une note et ne remplace pas une vedette secondaire (700-730);
    une relation trop complexe pour elle s'explique en 580.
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
        "#":
          label: {en: Main series, fr: Collection principale}
          definition:
            en: The note opens with "Main series:" or "Subseries of:".
            fr: "La note commence par « Collection principale : » ou « Sous-collection de : »."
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
      en: >-
        Points to a translation of the resource or, if the resource is itself a translation, to one in another
        language. Field 765 points back to the original.
      fr: >-
        Renvoie à une traduction de la ressource ou, si celle-ci est elle-même une traduction, à une
        traduction dans une autre langue. La zone 765 ramène à l'original.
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
        In the record for a supplement, a special issue or a single issue, points to the publication that it goes
        with. Field 770 points the other way.
      fr: >-
        Dans la notice d'un supplément, d'un numéro spécial ou d'une livraison isolée, renvoie à la publication
        mère. La zone 770 fait le lien inverse.
    indicator2:
      use: display-constant-controller
      codes:
        "#": {en: Supplement to, fr: Supplément de, machine_translated: true}
        "0":
          label: {en: Parent, fr: Parent}
          definition:
            en: The note opens with "Parent:" instead of "Supplement to:".
            fr: "La note commence par « Parent : » plutôt que par « Supplément de : »."
        "1":
          label: {en: Special issue, fr: Numéro spécial, machine_translated: true}
          history:
            - {change: obsolete, successor: "8", scope: can-marc}
  "773":
    label: {en: Host item entry, fr: Liaison au document hôte}
    definition:
      en: >-
        In the record for a part, such as an article, chapter, track or archival item, names the whole in which it
        is found and where. Readers need it to lay hands on the part.
      fr: >-
        Dans la notice d'une partie, comme un article, un chapitre, une plage ou une pièce d'archives, nomme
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
        In the record for a single item, a set or a collection, points to one of its parts, which may or may not
        have a record. Field 773 points from the part to the whole.
      fr: >-
        Dans la notice d'un document, d'un ensemble ou d'une collection, renvoie à l'une de ses parties, qu'elle ait
        ou non sa notice. La zone 773 va de la partie au tout.
    indicator2:
      use: display-constant-controller
      codes:
        "#": {en: Constituent unit, fr: Unité constituante}
        "0":
          label: {en: Includes, fr: Comprend, machine_translated: true}
          history:
            - {change: obsolete, successor: "8", scope: can-marc}
  "775":
    label: {en: Other edition entry, fr: Liaison à une autre édition}
    definition:
      en: >-
        Points to another edition of the same work, such as one in another language, for another region or in
        a reprint. The same edition on another carrier goes in 776.
      fr: >-
        Renvoie à une autre édition de la même œuvre, par exemple dans une autre langue, pour une autre région
        ou en réimpression. La même édition sur un autre support va en 776.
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
        "#":
          label: {en: Available in another form, fr: Disponible sous une autre forme}
          definition:
            en: The note opens with "Available in other form:" or, for a serial, "Issued in other form:".
            fr: >-
              La note commence par « Disponible sous une autre forme : » ou, pour une publication en série,
              « Publié sous une autre forme : ».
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
      use: display-constant-controller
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
      definition:
        en: >-
          How this title grew out of the one named. The value supplies the words that introduce the note; each
          earlier title takes its own field.
        fr: >-
          Façon dont ce titre est issu de celui qui est nommé. La valeur fournit les mots qui introduisent la
          note; chaque titre antérieur occupe sa propre zone.
      codes:
        "0":
          label: {en: Continues, fr: Fait suite à}
          definition:
            en: The title named carries on as this one. Its record answers with 785, value 0.
            fr: Le titre nommé se poursuit sous celui-ci. Sa notice répond par une zone 785 de valeur 0.
        "1":
          label: {en: Continues in part, fr: Fait suite après scission à}
          definition:
            en: This title carries on only a part of the one named. Its record answers with 785, value 1.
            fr: >-
              Ce titre ne poursuit qu'une partie de celui qui est nommé. Sa notice répond par une zone 785 de
              valeur 1.
        "2":
          label: {en: Supersedes, fr: Remplace}
          definition:
            en: This title takes the place of the one named. Its record answers with 785, value 2.
            fr: Ce titre prend la place de celui qui est nommé. Sa notice répond par une zone 785 de valeur 2.
        "3":
          label: {en: Supersedes in part, fr: Remplace en partie}
          definition:
            en: This title takes the place of a part of the one named. Its record answers with 785, value 3.
            fr: >-
              Ce titre prend la place d'une partie de celui qui est nommé. Sa notice répond par une zone 785
              de valeur 3.
        "4":
          label: {en: Formed by the union of ... and ..., fr: Fusion de ... et de ...}
          definition:
            en: >-
              Earlier titles merged to make this one. Each takes a field, and the note is usually written in
              580. Their records answer with 785, value 7.
            fr: >-
              Des titres antérieurs ont fusionné pour former celui-ci. Chacun occupe une zone, et la note se
              rédige d'ordinaire en 580. Leurs notices répondent par une zone 785 de valeur 7.
        "5":
          label: {en: Absorbed, fr: A absorbé}
          definition:
            en: >-
              This title took in the one named and kept its own identity. The other record answers with 785,
              value 4.
            fr: >-
              Ce titre a intégré celui qui est nommé tout en gardant son identité. L'autre notice répond par
              une zone 785 de valeur 4.
        "6":
          label: {en: Absorbed in part, fr: A absorbé en partie}
          definition:
            en: This title took in a part of the one named. The other record answers with 785, value 5.
            fr: >-
              Ce titre a intégré une partie de celui qui est nommé. L'autre notice répond par une zone 785 de
              valeur 5.
        "7":
          label: {en: Separated from, fr: Scission de}
          definition:
            en: This title broke away from the one named. The other record answers with 785, value 6.
            fr: Ce titre s'est détaché de celui qui est nommé. L'autre notice répond par une zone 785 de valeur 6.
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
      definition:
        en: >-
          What became of this title. The value supplies the words that introduce the note; each later title
          takes its own field.
        fr: >-
          Ce qu'est devenu ce titre. La valeur fournit les mots qui introduisent la note; chaque titre
          ultérieur occupe sa propre zone.
      codes:
        "0":
          label: {en: Continued by, fr: Suivi de}
          definition:
            en: This title carries on as the one named. If $g gives the date of the change, write the note in 580.
            fr: >-
              Ce titre se poursuit sous celui qui est nommé. Si $g donne la date du changement, on rédige la
              note en 580.
        "1":
          label: {en: Continued in part by, fr: Suivi en partie de}
          definition:
            en: Only a part of this title carries on as the one named.
            fr: Une partie seulement de ce titre se poursuit sous celui qui est nommé.
        "2":
          label: {en: Superseded by, fr: Remplacé par}
          definition:
            en: The title named takes the place of this one.
            fr: Le titre nommé prend la place de celui-ci.
        "3":
          label: {en: Superseded in part by, fr: Remplacé en partie par}
          definition:
            en: The title named takes the place of a part of this one.
            fr: Le titre nommé prend la place d'une partie de celui-ci.
        "4":
          label: {en: Absorbed by, fr: Absorbé par}
          definition:
            en: >-
              This title was taken into the one named, which kept its identity. The other record answers with
              780, value 5.
            fr: >-
              Ce titre a été intégré à celui qui est nommé, lequel a gardé son identité. L'autre notice répond
              par une zone 780 de valeur 5.
        "5":
          label: {en: Absorbed in part by, fr: Absorbé en partie par}
          definition:
            en: A part of this title was taken into the one named. The other record answers with 780, value 6.
            fr: >-
              Une partie de ce titre a été intégrée à celui qui est nommé. L'autre notice répond par une zone
              780 de valeur 6.
        "6":
          label: {en: Split into ... and ..., fr: Scindé en ... et ...}
          definition:
            en: This title divided into two or more, each of which takes a field.
            fr: Ce titre s'est divisé en deux ou plusieurs autres, dont chacun occupe une zone.
        "7":
          label: {en: Merged with ... to form ..., fr: Fusionné avec ... et devient ...}
          definition:
            en: >-
              This title joined another to make a new one. The partner and the new title each take a field,
              the new title last.
            fr: >-
              Ce titre s'est uni à un autre pour en former un nouveau. L'autre titre et le nouveau occupent
              chacun une zone, le nouveau en dernier.
        "8":
          label: {en: Changed back to, fr: Redevient}
          definition:
            en: The publication went back to a title that it had borne before.
            fr: La publication a repris un titre qu'elle avait déjà porté.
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
    en: Whether the catalogue makes a note for readers from this field.
    fr: Indique si le catalogue tire de cette zone une note destinée au lecteur.
subfields:
  "a":
    label: {en: Main entry heading, fr: Vedette principale}
    definition:
      en: The 100, 110 or 111 of the other record, run together without its subfield codes.
      fr: Zone 100, 110 ou 111 de l'autre notice, d'un seul tenant et sans ses codes de sous-zones.
    repeatable: false
  "b":
    - label: {en: Edition, fr: Édition}
      definition:
        en: The edition statement of the other resource, as in the 250 of its record.
        fr: Mention d'édition de l'autre ressource, comme dans la zone 250 de sa notice.
      repeatable: false
      history:
        - {year: 1982, change: new}
    - {only: ["786"], history: []}
  "c":
    - use: qualifying-information
      only: ["760", "762", "765", "767", "770", "772", "774", "775", "776", "777", "780", "785", "786", "787"]
      definition:
        en: >-
          The qualifier that tells the related title from another like it, usually supplied by the cataloguer
          in parentheses.
        fr: >-
          Qualificatif qui distingue le titre lié d'un titre identique, d'ordinaire ajouté entre parenthèses
          par le catalogueur.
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
  "e":
    use: language-code
    only: ["775"]
    definition:
      en: The language of the other edition, coded as in 008/35-37 of its record.
      fr: Langue de l'autre édition, codée comme aux positions 008/35-37 de sa notice.
    repeatable: false
    codelist: languages
  "f":
    only: ["775"]
    label: {en: Country code, fr: Code de pays}
    definition:
      en: Where the other edition was published, coded as in 008/15-17 of its record.
      fr: Lieu de publication de l'autre édition, codé comme aux positions 008/15-17 de sa notice.
    repeatable: false
    codelist: countries
  "g":
    label: {en: Related parts, fr: Parties connexes, machine_translated: true}
    definition:
      en: >-
        The volumes, dates or pages of the other resource to which the relationship applies. In 773, it says
        where the part lies in its host.
      fr: >-
        Volumes, dates ou pages de l'autre ressource auxquels la relation s'applique. En 773, elle situe la
        partie dans le document hôte.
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
  "h":
    use: physical-description
    definition:
      en: The extent and other physical details of the other resource, in one subfield.
      fr: Étendue et autres caractéristiques matérielles de l'autre ressource, en une seule sous-zone.
  "i":
    use: relationship-information
    definition:
      en: >-
        Words shown before the rest of the field that name the relationship more exactly than the tag does,
        such as "Online version". Except in 780 and 785, use second indicator 8 so that they replace the
        standard label.
      fr: >-
        Mots affichés devant le reste de la zone pour nommer la relation plus précisément que l'étiquette,
        comme « Version en ligne ». Sauf en 780 et en 785, on emploie le second indicateur 8 pour qu'ils
        remplacent le libellé prédéfini.
    history:
      - {year: 2009, change: redefined, was: {label: {en: Display text, fr: Texte d'affichage}}}
  "j":
    only: ["786"]
    label: {en: Period of content, fr: Période du contenu}
    definition:
      en: >-
        When the source's content begins and, if need be, ends, as yyyymmdd with any time as hhmmss.f, and how
        those dates were arrived at.
      fr: >-
        Début et, au besoin, fin de la période que couvre la source, sous la forme aaaammjj, avec l'heure en
        hhmmss.f s'il y a lieu, et façon dont ces dates ont été établies.
    repeatable: false
  "k":
    - only: ["765", "767", "770", "772", "773", "774", "775", "776", "777", "780", "785", "786", "787"]
      label: {en: Series data for related item, fr: Données sur la collection}
      definition:
        en: >-
          The series to which the other resource belongs, from the 4XX or 8XX of its record, without enclosing
          parentheses.
        fr: >-
          Collection dont fait partie l'autre ressource, d'après la zone 4XX ou 8XX de sa notice, sans les
          parenthèses qui l'encadrent.
      repeatable: true
      history:
        - {year: 1982, change: new}
    - {only: ["786"], history: []}
  "l": {use: data-provenance}
  "m": {use: material-specific-details}
  "n":
    use: note
    definition:
      en: A remark about the other resource, not about the one that this record describes.
      fr: Remarque sur l'autre ressource, et non sur celle que décrit la notice.
  "o":
    label: {en: Other item identifier, fr: Autre identification du document}
    definition:
      en: A number or code of the other resource that fits none of the other subfields, such as an accession number.
      fr: Numéro ou code de l'autre ressource qui ne relève d'aucune autre sous-zone, comme un numéro d'acquisition.
    repeatable: true
  "p":
    only: ["773", "786"]
    label: {en: Abbreviated title, fr: Titre abrégé}
    definition:
      en: The short form of the other title, as in the 210 of its record.
      fr: Forme courte de l'autre titre, comme dans la zone 210 de sa notice.
    repeatable: false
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
    definition:
      en: The other resource's report number when it is not a standard one, as in the 088 of its record.
      fr: Numéro de rapport non normalisé de l'autre ressource, comme dans la zone 088 de sa notice.
    repeatable: true
    history:
      - {year: 2017, change: new, only: ["777"]}
  "s":
    - use: uniform-title
      definition:
        en: The 240 or 243 of the other record. For laws and translations, the title in $t is usually given as well.
        fr: >-
          Zone 240 ou 243 de l'autre notice. Pour les lois et les traductions, on donne d'ordinaire aussi le
          titre en $t.
      history:
        - {year: 1982, change: new}
    - {only: ["786"], history: []}
  "t":
    use: title
    definition:
      en: >-
        The title from the 130 or 245 of the other record, with the numbers and names of any parts, all in one
        subfield.
      fr: >-
        Titre tiré de la zone 130 ou 245 de l'autre notice, avec les numéros et les noms de parties s'il y a
        lieu, en une seule sous-zone.
  "u":
    use: standard-technical-report-number
    only: ["765", "767", "770", "772", "773", "774", "775", "776", "777", "780", "785", "786", "787"]
    definition:
      en: The number in the 027 of the other record, without the letters STRN.
      fr: Numéro donné dans la zone 027 de l'autre notice, sans le sigle STRN.
    history:
      - {year: 2017, change: new, only: ["777"]}
  "v":
    only: ["786"]
    label: {en: Source contribution, fr: Apport de la source}
    definition:
      en: A few words on what was taken from the source.
      fr: Quelques mots sur ce qui a été puisé à la source.
    repeatable: false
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
  "y":
    label: {en: CODEN designation, fr: Désignation CODEN}
    definition:
      en: The six-character code of the other periodical, as in the 030 of its record.
      fr: Code de six caractères de l'autre périodique, comme dans la zone 030 de sa notice.
    repeatable: false
  "z":
    use: isbn
    only: ["765", "767", "770", "772", "773", "774", "775", "776", "777", "780", "785", "786", "787"]
    definition:
      en: An ISBN of the other resource, as in the 020 of its record, without the letters ISBN.
      fr: ISBN de l'autre ressource, comme dans la zone 020 de sa notice, sans le sigle ISBN.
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
          record and bibliographic level. Stop after the last one needed; those before it take a code or the
          fill character.
        fr: >-
          Jusqu'à quatre positions codées sur l'autre notice : genre de vedette principale, forme du nom, type
          de notice et niveau bibliographique. On s'arrête à la dernière position utile; celles qui précèdent
          prennent un code ou le caractère de remplissage.
      length: "1-4"
      positions:
        "0":
          label: {en: Type of main entry heading, fr: Type de la vedette principale}
          definition:
            en: "Which 1XX the other record has: p for 100, c for 110, m for 111, u for 130, and n for none."
            fr: >-
              Zone 1XX de l'autre notice : p pour 100, c pour 110, m pour 111, u pour 130, et n s'il n'y en a
              pas.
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
              The first indicator of the other record's main entry. After p in position 0, use 0 (forename), 1
              (surname) or 3; after c or m, use 0 (inverted name), 1 (jurisdiction) or 2; after u or n, use n.
            fr: >-
              Premier indicateur de la vedette principale de l'autre notice. Après p en position 0, on emploie
              0 (prénom), 1 (nom de famille) ou 3; après c ou m, 0 (nom inversé), 1 (nom de lieu) ou 2; après
              u ou n, le code n.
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
        "2":
          use: type-of-record
          definition:
            en: The kind of material of the other resource, copied from Leader/06 of its record.
            fr: Genre de document de l'autre ressource, repris de la position 06 du guide de sa notice.
        "3":
          use: bibliographic-level
          definition:
            en: >-
              Whether the other resource is a monograph, a serial, a collection and so on, copied from
              Leader/07 of its record.
            fr: >-
              Indique si l'autre ressource est une monographie, une publication en série, une collection,
              etc., d'après la position 07 du guide de sa notice.
      history:
        - {year: 1982, change: new}
    - {only: ["786"], history: []}
  "8": {use: field-link}
rules:
  - only: ["760", "762", "765", "767", "770", "772", "773", "774", "775", "776", "777", "786", "787"]
    when: {indicator1: "0", indicator2: "#", subfield: "i"}
    check: {of: indicator2, values: "8"}
    severity: notice
    note:
      en: The text in $i takes the place of the display constant. Use 8, so that both do not show.
      fr: Le texte de $i remplace la constante d'affichage. Employez 8, pour éviter que les deux s'affichent.
  - when:
      subfield:
        "7":
          pattern: "p.*"
          form:
            en: a value with p in position 0
            fr: une valeur qui a p en position 0
    check: {of: "$7/1", values: ["0", "1", "2", "3", "|"]}
    severity: warning
    note:
      en: "After p, give the first indicator of the personal name: 0, 1 or 3."
      fr: "Après p, donnez le premier indicateur du nom de personne : 0, 1 ou 3."
  - when:
      subfield:
        "7":
          pattern: "[cm].*"
          form:
            en: a value with c or m in position 0
            fr: une valeur qui a c ou m en position 0
    check: {of: "$7/1", values: ["0", "1", "2", "|"]}
    severity: warning
    note:
      en: "After c or m, give the first indicator of the name of the body or meeting: 0, 1 or 2."
      fr: "Après c ou m, donnez le premier indicateur du nom de la collectivité ou de la réunion : 0, 1 ou 2."
  - when:
      subfield:
        "7":
          pattern: "[un].*"
          form:
            en: a value with u or n in position 0
            fr: une valeur qui a u ou n en position 0
    check: {of: "$7/1", values: ["n", "|"]}
    severity: warning
    note:
      en: After u or n there is no name, and so no form of name. Use n.
      fr: Après u ou n, il n'y a pas de nom, donc pas de forme de nom. Employez n.
conventions:
  - agency-before-related-number
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        $a keeps the final punctuation that it has in the other record. Otherwise no mark is added at the end
        of the field, though one that belongs to the data stays.
      fr: >-
        La sous-zone $a garde la ponctuation finale qu'elle a dans l'autre notice. Autrement, on n'ajoute
        aucun signe à la fin de la zone, mais celui qui fait partie des données demeure.
  - label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: >-
        Control subfields that occur together come in this order: $6, then $3, then $7.
      fr: >-
        Les sous-zones de contrôle présentes ensemble suivent cet ordre : $6, puis $3, puis $7.
  - label: {en: Initial articles, fr: Articles initiaux}
    definition:
      en: The other resource's entry is given without its initial article, unless it should file under it.
      fr: >-
        La vedette de l'autre ressource se donne sans son article initial, sauf si elle doit se classer à cet
        article.
  - label-from-second-indicator
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The labels ISSN, CODEN, ISBN and STRN before $x, $y, $z and $u are not typed, nor are the parentheses
        around $k. The catalogue may add them.
      fr: >-
        On ne saisit ni les libellés ISSN, CODEN, ISBN et STRN devant $x, $y, $z et $u, ni les parenthèses
        autour de $k. Le catalogue peut les ajouter.
  - label: {en: Links, fr: Liens}
    definition:
      en: >-
        When both resources have records, each may link to the other. The pairs are 760 and 762, 765 and 767,
        770 and 772, 773 and 774, and 780 and 785; 775, 776, 777 and 787 are answered by the same tag.
      fr: >-
        Lorsque les deux ressources ont une notice, chacune peut renvoyer à l'autre. Les paires sont 760 et
        762, 765 et 767, 770 et 772, 773 et 774, 780 et 785; aux zones 775, 776, 777 et 787 répond la même
        étiquette.
examples:
  - "760 0#$tNaturalist's shelf$x2817-6227"
  - "762 0#$tFreshwater guides$w(OCoLC)1402738520"
  - "765 0#$aAubert de Gaspé, Philippe, 1786-1871.$tAnciens Canadiens.$dQuébec : Desbarats et Derbishire, 1863"
  - "767 0#$aPond Life Society.$tÉtang en hiver$z9782982046719"
  - "770 0#$tPond life annual checklist$x2817-7355"
  - "772 0#$tPond life$x2817-4038"
  - fields: "773 0#$tPond life$gVol. 12, no. 3 (autumn 1998), pages 41-48$q12:3<41$x2817-4038"
    comment:
      en: An article, located in its journal for readers ($g) and for programs ($q).
      fr: Un article, situé dans sa revue pour le lecteur ($g) et pour les programmes ($q).
  - fields: "773 0#$tMétiers de la mer.$dRimouski : Éditions du Quai, 2021$gPages 113-140$z9782982046719"
    comment:
      en: A chapter, with the imprint and ISBN of its book.
      fr: Un chapitre, avec l'adresse bibliographique et l'ISBN du livre.
    lang: fr
  - fields: "773 08$iFait partie de :$aThéâtre du Vieux-Port.$tFonds du Théâtre du Vieux-Port$oP214"
    comment:
      en: An archival item, with the library's own introductory words.
      fr: Une pièce d'archives, avec des mots d'introduction choisis par la bibliothèque.
    lang: fr
  - fields:
      - "773 1#$7nnjm$tFiddle tunes of Cape Breton$w(OCoLC)1402738547"
      - "580 ##$aSide B, band 4 of: Fiddle tunes of Cape Breton."
    comment:
      en: A track whose note is written in 580. $7 says that the host is a musical recording with no 1XX.
      fr: >-
        Une plage dont la note est rédigée en 580. La sous-zone $7 indique que l'hôte est un enregistrement
        musical sans zone 1XX.
  - "774 0#$tMill pond at freeze-up$h1 photograph$oF212-17"
  - "775 08$iAlso issued in French:$tVie des étangs$efre"
  - "775 08$iPublié aussi en anglais :$tPond life$eeng$x2817-4038"
  - fields: "776 08$iOnline version:$aPond Life Society.$tPond in winter.$z9781999173432"
    comment:
      en: From a printed book to its e-book, whose ISBN is in $z.
      fr: D'un livre imprimé à sa version numérique, dont l'ISBN est en $z.
  - fields: "776 08$iVersion imprimée :$tCahiers des milieux humides$x2817-5166$w(OCoLC)1402738533"
    comment:
      en: From an online journal to the printed one, with its ISSN and record number.
      fr: D'une revue en ligne à l'imprimé, avec son ISSN et le numéro de sa notice.
    lang: fr
  - fields: "776 0#$tÉcho des mines$h14 bobines de microfilm ; 35 mm"
    comment:
      en: A newspaper also kept on microfilm. The catalogue supplies the label.
      fr: Un journal conservé aussi sur microfilm. Le catalogue fournit le libellé.
    lang: fr
  - fields:
      - "776 1#$tCoastal pilot's handbook.$b2nd ed.$w(OCoLC)1402738554"
      - "530 ##$aAlso issued on CD-ROM."
    comment:
      en: A link that is not displayed, since a note already tells the reader.
      fr: Une liaison non affichée, puisqu'une note renseigne déjà le lecteur.
  - "777 0#$tLakeside Field Club newsletter$g1990-1995"
  - fields: "780 00$tPond notes$x2817-8416"
    comment: {en: A simple change of title., fr: Un simple changement de titre.}
  - fields:
      - "780 14$tBulletin des tourbières"
      - "780 14$tRevue des marais"
      - "580 ##$aFusion de : Bulletin des tourbières, et de : Revue des marais."
    comment:
      en: "A merger: one field for each earlier title, and the note in 580."
      fr: "Une fusion : une zone par titre antérieur, et la note en 580."
    lang: fr
  - fields: "785 00$tWetland quarterly$x2817-9587"
    comment: {en: A simple change of title., fr: Un simple changement de titre.}
  - fields:
      - "785 17$tRevue des marais"
      - "785 17$tCahiers des milieux humides$x2817-5166"
      - "580 ##$aFusionné avec : Revue des marais, et devient : Cahiers des milieux humides."
    comment:
      en: "A merger: first the partner, then the new title."
      fr: "Une fusion : d'abord l'autre titre, puis le nouveau."
    lang: fr
  - fields: "786 0#$aPond Life Society.$tPond survey database$j19900401-20201031, dates of sampling$vDepths and shorelines"
    comment:
      en: The data from which a map was drawn, with the period covered and what was taken.
      fr: Les données d'où une carte est tirée, avec la période couverte et ce qu'on y a puisé.
  - "787 08$iReview of (work):$aDarwin, Charles, 1809-1882.$tOn the origin of species"
