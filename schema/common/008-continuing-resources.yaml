# yaml-language-server: $schema=../metaschema.json
# Positions 18-34 of the bibliographic 008 for continuing resources, which are also 01-17 of the 006.
position_sets:
  continuing-resources:
    "18":
      use: frequency
      codes:
        without: ["n"]
        "z": {en: Other, fr: Autre}
    "19": {use: regularity, codes: {without: ["#"]}}
    "20":
      use: undefined
      formerly:
        - label: {en: ISSN center, fr: Centre ISSN, machine_translated: true}
          codes:
            "#":
              en: No ISSN center code assigned
              fr: Aucun code de centre ISSN attribué
              machine_translated: true
            "0": {en: International Center, fr: Centre international, machine_translated: true}
            "1": {en: United States, fr: États-Unis}
            "2": {en: United Kingdom, fr: Royaume-Uni}
            "3": {en: Australia, fr: Australie}
            "4": {en: Canada, fr: Canada}
            "5": {en: Moscow Regional Centre, fr: Centre régional de Moscou, machine_translated: true}
            "6":
              en: Federal Republic of Germany
              fr: République fédérale d'Allemagne
              machine_translated: true
            "7": {en: France, fr: France}
            "8": {en: Argentina, fr: Argentine}
            "9": {en: Japan, fr: Japon}
            "u": {use: unknown}
            "z": {use: other}
            "|": {use: fill}
          history:
            - {change: obsolete}
    "21":
      label: {en: Type of continuing resource, fr: Type de ressource continue}
      codes:
        "#": {en: None of the following, fr: Rien de ce qui suit}
        "d":
          label: {en: Updating database, fr: Base de données à mise à jour, machine_translated: true}
          history:
            - {year: 2001, change: new}
            - {year: 2021, change: redescribed}
        "g":
          label: {en: Magazine, fr: Magazine}
          history:
            - {year: 2021, change: new}
        "h":
          label: {en: Blog, fr: Blogue}
          history:
            - {year: 2021, change: new}
        "j":
          label: {en: Journal, fr: Revue}
          history:
            - {year: 2021, change: new}
        "l":
          label:
            en: Updating loose-leaf
            fr: Publication à feuilles mobiles à mise à jour
            machine_translated: true
          history:
            - {year: 2001, change: new}
        "m": {en: Monographic series, fr: Collection monographique}
        "n": {en: Newspaper, fr: Journal}
        "p":
          label: {en: Periodical, fr: Périodique}
          history:
            - {year: 2021, change: redescribed}
        "r":
          label: {en: Repository, fr: Dépôt, machine_translated: true}
          history:
            - {year: 2021, change: new}
        "s":
          label: {en: Newsletter, fr: Bulletin d'information}
          history:
            - {year: 2021, change: new}
        "t":
          label: {en: Directory, fr: Répertoire}
          history:
            - {year: 2021, change: new}
        "w":
          label: {en: Updating Web site, fr: Site Web à mise à jour, machine_translated: true}
          history:
            - {year: 2001, change: new}
            - {year: 2021, change: redescribed}
        "|": {use: fill}
      history:
        - year: 2001
          change: redefined
          was: {label: {en: Type of serial, fr: Type de publication en série, machine_translated: true}}
    "22":
      label: {en: Form of original item, fr: Support matériel du document original}
      codes:
        use: forms-of-item
        without: ["r"]
        "#": {history: []}
        "e": {en: Newspaper format, fr: Format de journal}
        "x":
          label: {en: Other physical medium, fr: Autre support matériel, machine_translated: true}
          history:
            - {year: 1977, change: obsolete}
        "z": {en: Other physical medium, fr: Autre support matériel, machine_translated: true}
    "23":
      use: form-of-item
      codes:
        "#":
          history: []
          formerly:
            - label: {en: None of the following, fr: Rien de ce qui suit}
              history:
                - {year: 1987, change: obsolete}
    "24":
      label: {en: Nature of entire work, fr: Nature de l'ouvrage entier}
      codes: {use: natures-of-contents}
    "25-27": {use: nature-of-contents}
    "28": {use: government-publication}
    "29": {use: conference-publication}
    "30-32": {use: undefined, formerly: []}
    "30":
      label: {en: Title page availability, fr: Disponibilité de la page de titre, machine_translated: true}
      codes:
        "#":
          en: No separate title page issued
          fr: Aucune page de titre distincte publiée
          machine_translated: true
        "a":
          en: In last issue of volume, loose
          fr: Dans la dernière livraison du volume, détachée
          machine_translated: true
        "b":
          en: In last issue of volume, attached
          fr: Dans la dernière livraison du volume, attachée
          machine_translated: true
        "c":
          en: In first issue of next volume, loose
          fr: Dans la première livraison du volume suivant, détachée
          machine_translated: true
        "d":
          en: In first issue of next volume, attached
          fr: Dans la première livraison du volume suivant, attachée
          machine_translated: true
        "e":
          en: Published separately, free upon request
          fr: Publication séparée, gratuite sur demande
          machine_translated: true
        "f":
          en: Published separately, free, automatically sent
          fr: Publication séparée, gratuite, envoi automatique
          machine_translated: true
        "g":
          en: Published separately, purchase, request
          fr: Publication séparée, achat sur demande
          machine_translated: true
        "u": {en: Unknown, fr: Inconnue}
        "z":
          en: Other title page availability
          fr: Autre disponibilité de la page de titre
          machine_translated: true
        "|": {use: fill}
      history:
        - {year: 1990, change: obsolete}
    "31":
      label: {en: Index availability, fr: Disponibilité de l'index, machine_translated: true}
      codes:
        "#": {en: No index published, fr: Aucun index publié, machine_translated: true}
        "a":
          en: Each issue contains index to its own contents (no volume index), loose
          fr: Chaque livraison contient son propre index (aucun index du volume), détaché
          machine_translated: true
        "b":
          en: In last issue of volume, loose, separately paged
          fr: Dans la dernière livraison du volume, détaché, paginé séparément
          machine_translated: true
        "c":
          en: In last issue of volume, loose, unpaged
          fr: Dans la dernière livraison du volume, détaché, non paginé
          machine_translated: true
        "d":
          en: In last issue of volume, attached
          fr: Dans la dernière livraison du volume, attachée
          machine_translated: true
        "e":
          en: In first issue of next volume, loose, separately paged
          fr: Dans la première livraison du volume suivant, détaché, paginé séparément
          machine_translated: true
        "f":
          en: In first issue of next volume, loose, unpaged
          fr: Dans la première livraison du volume suivant, détaché, non paginé
          machine_translated: true
        "g":
          en: In first issue of next volume, attached
          fr: Dans la première livraison du volume suivant, attachée
          machine_translated: true
        "h":
          en: Published separately, free, automatically sent
          fr: Publication séparée, gratuite, envoi automatique
          machine_translated: true
        "i":
          en: Published separately, free upon request
          fr: Publication séparée, gratuite sur demande
          machine_translated: true
        "j":
          en: Published separately, bound from publisher, free, automatically sent
          fr: Publication séparée, reliée par l'éditeur, gratuite, envoi automatique
          machine_translated: true
        "k":
          en: Published separately, bound from publisher, free, upon request
          fr: Publication séparée, reliée par l'éditeur, gratuite, sur demande
          machine_translated: true
        "l":
          en: Received separately, bound from publisher
          fr: Reçu séparément, relié par l'éditeur
          machine_translated: true
        "m":
          en: Supplement or subseries, indexed in parent journal index
          fr: Supplément ou sous-collection, indexé dans l'index de la revue mère
          machine_translated: true
        "u": {en: Unknown, fr: Inconnue}
        "z": {en: Other index availability, fr: Autre disponibilité de l'index, machine_translated: true}
        "|": {use: fill}
      history:
        - {year: 1990, change: obsolete}
    "32":
      label:
        en: Cumulative index availability
        fr: Disponibilité de l'index cumulatif
        machine_translated: true
      codes:
        "0":
          en: No cumulative index available
          fr: Aucun index cumulatif disponible
          machine_translated: true
        "1": {en: Cumulative index available, fr: Index cumulatif disponible, machine_translated: true}
        "u": {en: Unknown, fr: Inconnue}
        "|": {use: fill}
      history:
        - {year: 1990, change: obsolete}
    "33":
      label: {en: Original alphabet or script of title, fr: Alphabet original du titre}
      codes:
        "#":
          en: No alphabet or script given/No key title
          fr: Aucun alphabet ni écriture indiqué/Aucun titre-clé
          machine_translated: true
        "a": {en: Basic Roman, fr: Latin sans diacritiques ou caractères spéciaux}
        "b": {en: Extended Roman, fr: Latin avec diacritiques et caractères spéciaux}
        "c": {en: Cyrillic, fr: Cyrillique}
        "d": {en: Japanese, fr: Japonais}
        "e": {en: Chinese, fr: Chinois}
        "f": {en: Arabic, fr: Arabe}
        "g": {en: Greek, fr: Grec}
        "h": {en: Hebrew, fr: Hébreu}
        "i": {en: Thai, fr: Thaï}
        "j": {en: Devanagari, fr: Devanagari}
        "k": {en: Korean, fr: Coréen}
        "l": {en: Tamil, fr: Tamoul}
        "u": {use: unknown}
        "z": {use: other}
        "|": {use: fill}
    "34":
      label: {en: Entry convention, fr: Convention de catalogage}
      codes:
        "0": {en: Successive entry, fr: Notice successive}
        "1": {en: Latest entry, fr: Notice au dernier titre}
        "2":
          label: {en: Integrated entry, fr: Notice intégratrice}
          history:
            - {year: 2001, change: new}
        "|": {use: fill}
      history:
        - year: 1975
          change: redefined
          was:
            label:
              en: Title as it appears on the piece indicator
              fr: Indicateur du titre tel qu'il figure sur le document
              machine_translated: true
        - year: 2001
          change: renamed
          was:
            label:
              en: Successive/latest entry
              fr: Notice successive ou au dernier titre
              machine_translated: true
