# yaml-language-server: $schema=../metaschema.json
tag: "LDR"
label: {en: Leader, fr: Guide}
definition:
  en: >-
    The 24 characters that open the record and tell a program how to read it. Positions 06 and 07 say what
    kind of resource is described, and so decide the meaning of 008/18-34; position 09 gives the character
    encoding.
  fr: >-
    Les 24 caractères qui ouvrent la notice et indiquent à un programme comment la lire. Les positions 06
    et 07 précisent le genre de ressource décrite et déterminent ainsi le sens de 008/18-34; la position
    09 donne le codage des caractères.
control: true
repeatable: false
official_page: https://www.loc.gov/marc/bibliographic/bdleader.html
length: 24
positions:
  "00-04": {use: record-length}
  "05":
    use: record-status
    codes:
      "p":
        label:
          en: Increase in encoding level from prepublication
          fr: Rehaussement du niveau d'enregistrement d'une notice de prétirage
        definition:
          en: A record made before publication, such as a CIP record, has been upgraded now that the item is out.
          fr: >-
            Une notice établie avant la parution, comme une notice de CIP, a été rehaussée une fois le
            document paru.
  "06":
    use: type-of-record
    definition:
      en: >-
        The kind of content, which with position 07 selects the meaning of 008/18-34. Content comes before
        carrier: an e-book or a microfilmed book is language material. A collection takes the code of its
        predominant material, if it has one.
      fr: >-
        Genre de contenu, qui détermine avec la position 07 le sens de 008/18-34. Le contenu prime sur le
        support : un livre numérique ou microfilmé est un document textuel. Une collection prend le code du
        genre de document qui y prédomine, s'il y en a un.
    codes:
      without: ["|"]
      "h":
        label: {en: Microform publications, fr: Publications en microforme}
        history:
          - {year: 1972, change: obsolete, scope: usmarc}
      "n":
        label: {en: Special instructional material, fr: Matériel didactique spécialisé}
        history:
          - {year: 1983, change: obsolete}
      "p": {en: Mixed materials, fr: Document de genres multiples}
  "07":
    use: bibliographic-level
    definition:
      en: >-
        How the resource is issued, or how it stands to a larger whole. For language material, it decides
        whether 008 is that of books (a, c, d, m) or of continuing resources (b, i, s).
      fr: >-
        Mode de parution de la ressource, ou sa place dans un ensemble plus vaste. Pour un document textuel,
        il détermine si la zone 008 est celle des livres (a, c, d, m) ou des ressources continues (b, i, s).
    codes:
      without: ["|"]
      "i":
        history:
          - {year: 2001, change: new}
      "p":
        history:
          - {year: 1988, change: obsolete, scope: can-marc}
  "08":
    label: {en: Type of control, fr: Genre de méthode}
    definition:
      en: Whether the material is described as archives. Any form of material can be.
      fr: >-
        Indique si les documents sont décrits comme des archives, ce qui est possible pour tout genre de
        document.
    codes:
      "#":
        label: {en: No specified type, fr: Aucune méthode spécifique}
        definition:
          en: "The usual case: the description is not archival."
          fr: "Cas habituel : la description n'est pas archivistique."
      "a":
        label: {en: Archival, fr: Méthode archivistique}
        definition:
          en: >-
            Described by archival rules, which stress provenance and context over bibliographic detail. 040 $e
            may name the rules.
          fr: >-
            Description selon des règles archivistiques, qui privilégient la provenance et le contexte plutôt
            que le détail bibliographique. La sous-zone 040 $e peut nommer ces règles.
    history:
      - {year: 1995, change: new}
  "09": {use: character-coding-scheme}
  "10": {use: indicator-count}
  "11":
    label: {en: Subfield code count, fr: Compte des codes de sous-zones}
    definition:
      en: "Always 2: the delimiter, then one letter or digit."
      fr: "Toujours 2 : le délimiteur, puis une lettre ou un chiffre."
    codes:
      "2":
        en: Number of character positions used for a subfield code
        fr: Nombre de positions de caractère utilisées pour un code de sous-zone
        machine_translated: true
  "12-16": {use: base-address-of-data}
  "17":
    label: {en: Encoding level, fr: Niveau d'enregistrement}
    definition:
      en: How full the record is, and whether the cataloger saw the item.
      fr: Degré d'exhaustivité de la notice; indique aussi si le catalogueur a vu le document.
    codes:
      "#":
        label: {en: Full level, fr: Niveau complet}
        definition:
          en: The fullest record, made from the item itself; for a serial, from one issue at least.
          fr: >-
            Notice la plus complète, établie d'après le document même; pour une publication en série, d'après
            au moins une livraison.
      "0":
        label: {en: Full level with item, fr: Niveau complet avec document, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "1":
        label: {en: "Full level, material not examined", fr: "Niveau complet, document non examiné"}
        definition:
          en: >-
            Everything was copied from an existing description, such as a catalog card, without going back to
            the item. Typical of retrospective conversion.
          fr: >-
            Tout a été repris d'une description existante, comme une fiche de catalogue, sans retour au
            document. Courant en conversion rétrospective.
      "2":
        label: {en: "Less-than-full level, material not examined", fr: "Niveau incomplet, document non examiné"}
        definition:
          en: >-
            Between minimal and full, and copied from an existing description without the item: all the
            descriptive access points, but only some of the other data.
          fr: >-
            Entre les niveaux minimal et complet, d'après une description existante et sans le document : tous
            les points d'accès descriptifs, mais une partie seulement des autres données.
      "3":
        label: {en: Abbreviated level, fr: Niveau abrégé}
        definition:
          en: A brief record that falls short of minimal level.
          fr: Notice brève, qui n'atteint pas le niveau minimal.
      "4":
        label: {en: Core level, fr: Niveau de base}
        definition:
          en: "Meets a core record standard: more than minimal, less than full."
          fr: "Répond à une norme de notice de base : plus que le niveau minimal, moins que le niveau complet."
      "5":
        label: {en: Partial (preliminary) level, fr: Niveau partiel (notice provisoire)}
        definition:
          en: >-
            Its creator does not yet consider the record final, and its headings may not be in their
            established form.
          fr: >-
            Son créateur ne tient pas encore la notice pour définitive, et les vedettes peuvent ne pas avoir
            leur forme établie.
      "6":
        label: {en: Minimal level, fr: Niveau minimal}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "7":
        label: {en: Minimal level, fr: Niveau minimal}
        definition:
          en: >-
            A final record that meets the U.S. national requirements for minimal level. Its headings were
            checked against an authority file.
          fr: >-
            Notice définitive qui répond aux exigences nationales américaines du niveau minimal. Ses vedettes
            ont été vérifiées dans un fichier d'autorité.
      "8":
        label: {en: Prepublication level, fr: Niveau de prétirage}
        definition:
          en: Made before the item came out, as in cataloging in publication (CIP).
          fr: Établie avant la parution du document, comme en catalogage avant publication (CIP).
      "u":
        use: unknown
        definition:
          en: >-
            Stands in for a local code whose level cannot be worked out when records are exchanged. Not for a
            record that is being created or updated.
          fr: >-
            Remplace, lors d'un échange, un code local dont on ne peut déterminer le niveau. Ne s'emploie pas
            dans une notice que l'on crée ou met à jour.
      "z": {use: not-applicable}
  "18":
    label: {en: Descriptive cataloging form, fr: Forme de catalogage descriptif}
    definition:
      en: >-
        Whether the description follows ISBD or AACR 2, and whether it has punctuation at the ends of
        subfields. The rules themselves are named in 040 $e.
      fr: >-
        Indique si la description suit l'ISBD ou les RCAA 2, et si elle comporte la ponctuation en fin de
        sous-zone. Les règles elles-mêmes sont nommées en 040 $e.
    codes:
      "#":
        label: {en: Non-ISBD, fr: Forme autre que ISBD}
        definition:
          en: Neither the description nor its punctuation follows ISBD, as in older cataloging.
          fr: Ni la description ni sa ponctuation ne suivent l'ISBD, comme dans le catalogage ancien.
      "a":
        label: {en: AACR 2, fr: RCAA 2}
        definition:
          en: Described and punctuated by the second edition of the Anglo-American Cataloguing Rules.
          fr: Description et ponctuation selon la deuxième édition des Règles de catalogage anglo-américaines.
      "c":
        label: {en: ISBD punctuation omitted, fr: Ponctuation ISBD omise}
        definition:
          en: Follows ISBD, but leaves out the marks that would end a subfield.
          fr: Suit l'ISBD, mais sans les signes qui termineraient une sous-zone.
        history:
          - {year: 2010, change: new}
      "i":
        label: {en: ISBD punctuation included, fr: Ponctuation ISBD comprise}
        definition:
          en: Follows ISBD, with all its marks in the data. RDA records with full punctuation take this code.
          fr: >-
            Suit l'ISBD, avec tous ses signes dans les données. C'est le code des notices RDA entièrement
            ponctuées.
        history:
          - {year: 2010, change: redefined, was: {label: {en: ISBD, fr: ISBD, machine_translated: true}}}
      "n":
        label: {en: Non-ISBD punctuation omitted, fr: Ponctuation autre que ISBD omise}
        definition:
          en: Does not follow ISBD, and has no marks at the ends of subfields.
          fr: Ne suit pas l'ISBD et n'a aucun signe en fin de sous-zone.
        history:
          - {year: 2016, change: new}
      "p":
        label: {en: Partial ISBD, fr: ISBD partiel, machine_translated: true}
        history:
          - {year: 1987, change: obsolete}
      "r":
        label: {en: Provisional, fr: Provisoire}
        history:
          - {year: 1981, change: obsolete}
      "u":
        label: {en: Unknown, fr: Inconnue}
        definition:
          en: The form cannot be worked out, as may happen in a record converted from another metadata format.
          fr: >-
            La forme ne peut être déterminée, par exemple dans une notice convertie d'un autre format de
            métadonnées.
  "19":
    label: {en: Multipart resource record level, fr: Niveau de la notice d'une ressource en plusieurs parties}
    definition:
      en: >-
        For a resource in several parts, whether this record is for the set or for one part, and whether that
        part's title can stand alone.
      fr: >-
        Pour une ressource en plusieurs parties, indique si la notice décrit l'ensemble ou une partie, et si
        le titre de cette partie se suffit à lui-même.
    codes:
      "#":
        label: {en: Not specified or not applicable, fr: Non spécifié ou sans objet}
        history:
          - year: 2007
            change: redefined
            was:
              label:
                en: Related record not required
                fr: Notice associée non requise
                machine_translated: true
      "2":
        label:
          en: Open entry for a collection
          fr: Notice ouverte pour une collection
          machine_translated: true
        history:
          - {year: 1984, change: obsolete, scope: can-marc}
      "a":
        label: {en: Set, fr: Ensemble}
        definition:
          en: The record describes all the parts together.
          fr: La notice décrit toutes les parties à la fois.
        history:
          - {year: 2007, change: new}
      "b":
        label: {en: Part with independent title, fr: Partie avec un titre indépendant}
        definition:
          en: The part's title makes sense without the record for the set.
          fr: Le titre de la partie se comprend sans la notice de l'ensemble.
        history:
          - {year: 2007, change: new}
      "c":
        label: {en: Part with dependent title, fr: Partie avec un titre dépendant}
        definition:
          en: The part's title needs the record for the set to be understood.
          fr: Le titre de la partie ne se comprend qu'avec la notice de l'ensemble.
        history:
          - {year: 2007, change: new}
      "r":
        label: {en: Linked record requirement, fr: Exigence de notice liée, machine_translated: true}
        history:
          - {year: 2007, change: obsolete}
    history:
      - year: 2007
        change: redefined
        was: {label: {en: Linked-record code, fr: Code de notice liée, machine_translated: true}}
  "20": {use: length-of-length-portion}
  "21": {use: length-of-start-portion}
  "22": {use: length-of-implementation-portion}
  "23": {use: undefined-in-entry-map}
conventions: [codes-in-lowercase, leader-from-system]
examples:
  - fields: "LDR 00000nam#a2200000#i#4500"
    comment:
      en: A new, full record for a book, in Unicode and with ISBD punctuation.
      fr: Nouvelle notice complète d'un livre, en Unicode et avec la ponctuation ISBD.
  - fields: "LDR 01284cas#a2200349#a#4500"
    comment:
      en: A corrected record for a serial, cataloged by AACR 2.
      fr: Notice corrigée d'une publication en série, cataloguée selon les RCAA 2.
  - fields: ["LDR 00000njm#a22000007c#4500", "245 00$aReels et gigues de Charlevoix"]
    comment:
      en: A minimal record for a music recording, without punctuation at the ends of subfields.
      fr: Notice minimale d'un enregistrement musical, sans ponctuation en fin de sous-zone.
    lang: fr
  - fields: ["LDR 00000npcaa2200000#i#4500", "245 00$aFonds de la Coopérative des pêcheurs de l'Anse."]
    comment:
      en: "An archival fonds: mixed materials, a collection, under archival control."
      fr: "Fonds d'archives : documents de genres multiples, collection, méthode archivistique."
    lang: fr
