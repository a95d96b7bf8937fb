# yaml-language-server: $schema=../metaschema.json
# Tags, codes and English names are those of OCLC's Bibliographic Formats and Standards.
# The definitions and all of the French are model-written.
profile: oclc
label: {en: OCLC, fr: OCLC}
definition:
  en: The fields and codes that OCLC adds to MARC 21, as they come in WorldCat records.
  fr: Les zones et les codes qu'OCLC ajoute à MARC 21, tels qu'on les trouve dans les notices de WorldCat.

common:
  fields:
    oclc-field:
      repeatable: true
      indicator1: {use: undefined}
      indicator2: {use: undefined}
    oclc-call-number:
      use: oclc-field
      subfields:
        "a": {label: {en: Classification number, fr: Indice de classification}, repeatable: true}
        "b": {label: {en: Item number, fr: Numéro de document}, repeatable: false}
        "e": {label: {en: Feature heading, fr: Mention placée avant la cote, machine_translated: true}, repeatable: false}
        "f": {label: {en: Filing suffix, fr: Suffixe de classement, machine_translated: true}, repeatable: false}
  indicators:
    oclc-scheme:
      label: {en: Classification scheme, fr: Système de classification}
  subfields:
    oclc-local-data:
      label: {en: Local processing data, fr: Données de traitement local, machine_translated: true}
      repeatable: true
  rules:
    oclc-number:
      severity: warning
      note:
        en: Copy the number from WorldCat. Other systems match records on it.
        fr: Recopiez le numéro de WorldCat. D'autres systèmes s'en servent pour apparier les notices.
    oclc-number-in-001:
      use: oclc-number
      when: {position: {003/00-04: OCoLC}}
      check:
        of: "001"
        # Old exports put the date of the transaction after the number.
        pattern: "(ocm[0-9]{8}|ocn[0-9]{9}|on[0-9]{10,}|ocl7[0-9]{7}|[0-9]+)( [0-9]{6})? *"
        form:
          en: digits alone, ocm and 8 digits, ocn and 9, or on and 10 or more
          fr: des chiffres seuls, ocm et 8 chiffres, ocn et 9, ou on et 10 ou plus
    oclc-number-in-035:
      use: oclc-number
      each: "035"
      when: {subfield: {"a": {pattern: '\(OCoLC\).*', form: {en: an OCLC number, fr: un numéro OCLC}}}}
      check:
        of: "a"
        pattern: '\(OCoLC\)(ocm|ocn|on|ocl7)?[0-9]+ *'
        form:
          en: (OCoLC) and digits, with nothing between them but ocm, ocn or on
          fr: (OCoLC) et des chiffres, sans rien entre les deux sauf ocm, ocn ou on

formats:
  bibliographic:
    rules:
      - {use: oclc-number-in-001}
      - {use: oclc-number-in-035}
      - use: oclc-number
        check: {of: 019$a, pattern: "(ocm|ocn|on)?[0-9]+", form: {en: digits, fr: des chiffres}}
      # A link may hold the numbers of several agencies, so this says what an OCLC number cannot be.
      - use: oclc-number
        each: [76X, 77X, 78X]
        check: {of: "w", avoids: '\(OCoLC\)[a-z]*([^0-9a-z].*|[0-9]+[^0-9 .].*)?'}
    fields:
      LDR:
        positions:
          "17":
            codes:
              "I":
                en: Full level input by OCLC participants
                fr: Niveau complet saisi par un membre d'OCLC
                machine_translated: true
              "J": {en: Deleted record, fr: Notice supprimée}
              "K":
                en: Minimal level input by OCLC participants
                fr: Niveau minimal saisi par un membre d'OCLC
                machine_translated: true
              "L":
                en: Full level added from a batch process
                fr: Niveau complet ajouté par lots
                machine_translated: true
              "M": {en: Added from a batch process, fr: Notice ajoutée par lots, machine_translated: true}

      "012":
        use: oclc-field
        label: {en: CONSER fixed length field, fr: Zone de longueur fixe CONSER, machine_translated: true}
        definition:
          en: Processing codes of the Library of Congress and CONSER. Other libraries may delete the field.
          fr: Codes de traitement de la Library of Congress et de CONSER. Les autres bibliothèques peuvent supprimer la zone.
        repeatable: false
        subfields:
          "a": {label: {en: Priority byte, fr: Code de priorité, machine_translated: true}, repeatable: false}
          "b":
            label: {en: Non-permanent distribution code, fr: Code de diffusion temporaire, machine_translated: true}
            repeatable: false
          "c":
            label: {en: Major/minor change byte, fr: Code de modification majeure ou mineure, machine_translated: true}
            repeatable: false
          "d":
            label: {en: Permanent distribution code, fr: Code de diffusion permanente, machine_translated: true}
            repeatable: false
          "e":
            label: {en: Special LC projects, fr: Projets spéciaux de la LC, machine_translated: true}
            repeatable: false
          "f":
            label: {en: OCAT certification, fr: Certification OCAT, machine_translated: true}
            repeatable: false
          "g":
            label: {en: Type of cataloging code, fr: Code du type de catalogage, machine_translated: true}
            repeatable: false
          "h":
            label: {en: Non-established name indicator, fr: Indicateur de nom non établi, machine_translated: true}
            repeatable: false
          "i":
            label: {en: NST publication date code, fr: Code de la date de publication dans le NST, machine_translated: true}
            repeatable: false
          "j":
            label: {en: ISSN distribution, fr: Diffusion de l'ISSN, machine_translated: true}
            repeatable: false
          "k":
            label: {en: ISSN on publication, fr: ISSN sur la publication, machine_translated: true}
            repeatable: false
          "l":
            label: {en: Communication with publisher, fr: Communication avec l'éditeur, machine_translated: true}
            repeatable: false
          "m":
            label: {en: Communication with USPS, fr: Communication avec le service postal américain, machine_translated: true}
            repeatable: false
          "z":
            label: {en: Record status overrider, fr: Dérogation au statut de la notice, machine_translated: true}
            repeatable: false

      "019":
        use: oclc-field
        label:
          en: OCLC control number cross-reference
          fr: Renvoi de numéro de contrôle d'OCLC
          machine_translated: true
        definition:
          en: The OCLC numbers of the duplicates that were merged into this record.
          fr: Numéros OCLC des doublons qui ont été fusionnés avec cette notice.
        repeatable: false
        subfields:
          "a":
            label: {en: OCLC control number of merged and deleted record, fr: Numéro OCLC d'une notice fusionnée et supprimée, machine_translated: true}
            repeatable: true
        examples:
          - "019 ##$a1234567$a7654321"

      "029":
        label:
          en: Other system control number
          fr: Numéro de contrôle d'un autre système
          machine_translated: true
        definition:
          en: The number that the record has in a system from which WorldCat loaded it.
          fr: Numéro de la notice dans un système d'où WorldCat l'a chargée.
        repeatable: true
        indicator1:
          label: {en: Type of system control number, fr: Type de numéro de contrôle, machine_translated: true}
          codes:
            "0": {en: Primary control number, fr: Numéro de contrôle principal, machine_translated: true}
            "1": {en: Secondary control number, fr: Numéro de contrôle secondaire, machine_translated: true}
        indicator2: {use: undefined}
        subfields:
          "a":
            label: {en: OCLC library identifier, fr: Identifiant OCLC de la bibliothèque, machine_translated: true}
            repeatable: false
          "b": {label: {en: System control number, fr: Numéro de contrôle de système}, repeatable: false}
          "c":
            label: {en: OAI set name, fr: Nom de l'ensemble OAI, machine_translated: true}
            repeatable: false
          "t":
            label: {en: Content type identifier, fr: Identifiant du type de contenu, machine_translated: true}
            repeatable: false
        examples:
          - "029 1#$aXYZ$b000012345"

      "049":
        label: {en: Local holdings, fr: Fonds locaux, machine_translated: true}
        definition:
          en: The collection that holds the item, by its OCLC symbol, and its copies and volumes.
          fr: Collection qui possède le document, désignée par son sigle OCLC, avec ses exemplaires et ses volumes.
        repeatable: false
        indicator1:
          label: {en: Controls printing, fr: Contrôle de l'impression, machine_translated: true}
        indicator2:
          label: {en: Completeness of holdings data, fr: Intégralité des données sur les fonds, machine_translated: true}
        subfields:
          "a":
            label: {en: Holding library, fr: Bibliothèque détentrice, machine_translated: true}
            repeatable: true
          "c":
            label: {en: Copy statement, fr: Mention d'exemplaire, machine_translated: true}
            repeatable: true
          "d":
            label: {en: Definition of bibliographic subdivisions, fr: Définition des subdivisions bibliographiques, machine_translated: true}
            repeatable: true
          "l": {use: oclc-local-data}
          "m":
            label: {en: Missing elements, fr: Éléments manquants, machine_translated: true}
            repeatable: true
          "n":
            label: {en: Notes about holdings, fr: Notes sur les fonds, machine_translated: true}
            repeatable: false
          "o": {use: oclc-local-data}
          "p-u":
            label: {en: Lower bibliographic subdivision, fr: Subdivision bibliographique inférieure, machine_translated: true}
            repeatable: true
          "v":
            label: {en: Primary bibliographic subdivision, fr: Subdivision bibliographique principale, machine_translated: true}
            repeatable: true
          "y":
            label: {en: Inclusive dates of publication or coverage, fr: Dates extrêmes de publication ou de couverture, machine_translated: true}
            repeatable: false
        examples:
          - "049 ##$aXYZA$c1"

      "090":
        use: oclc-call-number
        label: {en: Locally assigned LC-type call number, fr: Cote locale de type LC, machine_translated: true}
        definition:
          en: A call number that the library made from the Library of Congress Classification.
          fr: Cote que la bibliothèque a établie d'après la classification de la Library of Congress.
        examples:
          - "090 ##$aQH98$b.P66 2025"

      "092":
        use: oclc-call-number
        label: {en: Locally assigned Dewey call number, fr: Cote locale Dewey, machine_translated: true}
        definition:
          en: A call number that the library made from the Dewey Decimal Classification.
          fr: Cote que la bibliothèque a établie d'après la Classification décimale Dewey.
        indicator1:
          label: {en: DDC edition, fr: Édition de la CDD, machine_translated: true}
          codes:
            "0": {en: Full edition, fr: Édition complète}
            "1": {en: Abridged edition, fr: Édition abrégée}
        subfields:
          "2":
            label: {en: Edition number, fr: Numéro de l'édition, machine_translated: true}
            repeatable: false
        examples:
          - "092 0#$a577.636$bP796$223"

      "096":
        use: oclc-call-number
        label:
          en: Locally assigned NLM-type call number
          fr: Cote locale de type NLM
          machine_translated: true
        definition:
          en: A call number that the library made from the National Library of Medicine's classification.
          fr: Cote que la bibliothèque a établie d'après la classification de la National Library of Medicine.
        examples:
          - "096 ##$aWA 675$bP796 2025"

      "098":
        use: oclc-call-number
        label:
          en: Other classification schemes
          fr: Autres systèmes de classification
          machine_translated: true
        definition:
          en: A call number in a scheme that the two indicators name, by a number agreed with OCLC.
          fr: Cote d'un système que désignent les deux indicateurs, par un numéro convenu avec OCLC.
        indicator1: {use: oclc-scheme}
        indicator2: {use: oclc-scheme}
        examples:
          - "098 01$aPOND 12"

      "099":
        use: oclc-call-number
        label: {en: Local free-text call number, fr: Cote locale en texte libre, machine_translated: true}
        definition:
          en: A call number in the library's own words, with a $a for each line of the label.
          fr: Cote libre de la bibliothèque, avec une sous-zone $a par ligne de l'étiquette.
        indicator2: {use: oclc-scheme}
        examples:
          - "099 ##$aDVD$aPOND"

      "539":
        use: oclc-field
        label:
          en: Fixed-length data elements of reproduction note
          fr: Éléments de données de longueur fixe de la note de reproduction
          machine_translated: true
        definition:
          en: The codes of 533 $7, each in a subfield of its own.
          fr: Les codes de la sous-zone 533 $7, chacun dans sa propre sous-zone.
        subfields:
          "a":
            label: {en: Type of date/publication status, fr: Type de date et statut de publication}
            repeatable: false
          "b": {label: {en: Date 1, fr: Date 1}, repeatable: false}
          "c": {label: {en: Date 2, fr: Date 2}, repeatable: false}
          "d":
            label: {en: "Place of publication, production, or execution", fr: "Lieu de publication, production ou d'exécution"}
            repeatable: false
            codelist: countries
          "e": {label: {en: Frequency, fr: Périodicité}, repeatable: false}
          "f": {label: {en: Regularity, fr: Régularité}, repeatable: false}
          "g": {label: {en: Form of item, fr: Support matériel du document}, repeatable: false}
        examples:
          - "539 ##$as$b2025$dquc$en$go"

      "590":
        label: {en: Local note, fr: Note locale, machine_translated: true}
        definition:
          en: A note that concerns the library's own copy or readers.
          fr: Note qui concerne l'exemplaire ou les usagers de la bibliothèque.
        repeatable: true
        open: true
        subfields:
          "a": {label: {en: Local note, fr: Note locale, machine_translated: true}, repeatable: false}
        examples:
          - "590 ##$aLibrary copy lacks the map."

      "891":
        label:
          en: Publication pattern data
          fr: Données sur le modèle de publication
          machine_translated: true
        definition:
          en: A holdings field, such as 853 or 863, carried in the bibliographic record; $9 gives its tag.
          fr: Zone de fonds, par exemple 853 ou 863, portée par la notice bibliographique; $9 en donne l'étiquette.
        repeatable: true
        open: true
        subfields:
          "9":
            label: {en: Tag of the holdings field, fr: Étiquette de la zone de fonds, machine_translated: true}
            repeatable: false
        examples:
          - "891 20$9853$81$av.$i(year)"

      "936":
        use: oclc-field
        label:
          en: CONSER/OCLC miscellaneous data
          fr: Données diverses de CONSER ou d'OCLC
          machine_translated: true
        definition:
          en: Notes for those who share the record, such as the numbers of parallel records.
          fr: Notes à l'intention de ceux qui partagent la notice, par exemple les numéros des notices parallèles.
        repeatable: false
        subfields:
          "a":
            label: {en: Miscellaneous data, fr: Données diverses, machine_translated: true}
            repeatable: true
        examples:
          - "936 ##$aPR 1234567"

      "938":
        use: oclc-field
        label:
          en: Vendor-specific ordering data
          fr: Données de commande propres à un fournisseur
          machine_translated: true
        definition:
          en: How to order the item from one vendor.
          fr: Ce qu'il faut pour commander le document chez un fournisseur.
        subfields:
          "a":
            label: {en: Full name of vendor, fr: Nom complet du fournisseur, machine_translated: true}
            repeatable: false
          "b":
            label: {en: OCLC-defined symbol for vendor, fr: Sigle OCLC du fournisseur, machine_translated: true}
            repeatable: false
          "c": {label: {en: Terms of availability, fr: Modalités d'acquisition}, repeatable: false}
          "d":
            label: {en: Vendor net price, fr: Prix net du fournisseur, machine_translated: true}
            repeatable: false
          "i": {label: {en: Inventory number, fr: Numéro d'inventaire}, repeatable: false}
          "n":
            label: {en: Vendor control number, fr: Numéro de contrôle du fournisseur, machine_translated: true}
            repeatable: false
          "s":
            label: {en: Vendor status, fr: Statut chez le fournisseur, machine_translated: true}
            repeatable: false
          "z": {label: {en: Note, fr: Note}, repeatable: false}
        examples:
          - "938 ##$aExample Books$bEXBK$n12345"

      "994":
        use: oclc-field
        label: {en: OCLC-MARC transaction code, fr: Code de transaction OCLC-MARC, machine_translated: true}
        definition:
          en: How the record left OCLC, and for which institution.
          fr: Opération par laquelle la notice a quitté OCLC, et institution destinataire.
        repeatable: false
        subfields:
          "a":
            label: {en: Transaction code, fr: Code de transaction, machine_translated: true}
            repeatable: false
          "b":
            label: {en: Institution symbol, fr: Sigle de l'institution, machine_translated: true}
            repeatable: false
        examples:
          - "994 ##$aC0$bXYZ"
