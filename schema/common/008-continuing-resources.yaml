# yaml-language-server: $schema=../metaschema.json
# Positions 18-34 of the bibliographic 008 for continuing resources, which are also 01-17 of the 006.
position_sets:
  continuing-resources:
    "18":
      use: frequency
      codes:
        without: ["n"]
        "z": {en: Other, fr: Autres}
    "19": {use: regularity, codes: {without: ["#"]}}
    "20":
      use: undefined
      formerly:
        - label: {en: ISSN center, fr: ISSN center, machine_translated: true}
          codes:
            "#":
              en: No ISSN center code assigned
              fr: No ISSN center code assigned
              machine_translated: true
            "0": {en: International Center, fr: International Center, machine_translated: true}
            "1": {en: United States, fr: United States, machine_translated: true}
            "2": {en: United Kingdom, fr: United Kingdom, machine_translated: true}
            "3": {en: Australia, fr: Australia, machine_translated: true}
            "4": {en: Canada, fr: Canada, machine_translated: true}
            "5": {en: Moscow Regional Centre, fr: Moscow Regional Centre, machine_translated: true}
            "6": {en: Federal Republic of Germany, fr: Federal Republic of Germany, machine_translated: true}
            "7": {en: France, fr: France, machine_translated: true}
            "8": {en: Argentina, fr: Argentina, machine_translated: true}
            "9": {en: Japan, fr: Japan, machine_translated: true}
            "u": {use: unknown}
            "z": {use: other}
            "|": {use: fill}
          history:
            - {change: obsolete}
    "21":
      label: {en: Type of continuing resource, fr: Type de ressources continues}
      codes:
        "#": {en: None of the following, fr: Rien de ce qui suit}
        "d":
          label: {en: Updating database, fr: Mise à jour de base de données}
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
          label: {en: Updating loose-leaf, fr: Mise à jour de feuilles mobiles}
          history:
            - {year: 2001, change: new}
        "m": {en: Monographic series, fr: Collection monographique}
        "n": {en: Newspaper, fr: Journal}
        "p":
          label: {en: Periodical, fr: Périodique}
          history:
            - {year: 2021, change: redescribed}
        "r":
          label: {en: Repository, fr: Service d'archives}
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
          label: {en: Updating Web site, fr: Mise à jour de site Web}
          history:
            - {year: 2001, change: new}
            - {year: 2021, change: redescribed}
        "|": {use: fill}
      history:
        - year: 2001
          change: redefined
          was: {label: {en: Type of serial, fr: Type of serial, machine_translated: true}}
    "22":
      label: {en: Form of original item, fr: Support matériel du document original}
      codes:
        use: forms-of-item
        without: ["r"]
        "#": {history: []}
        "e": {en: Newspaper format, fr: Format de journal}
        "x":
          label: {en: Other physical medium, fr: Other physical medium, machine_translated: true}
          history:
            - {year: 1977, change: obsolete}
        "z": {en: Other physical medium, fr: Other physical medium, machine_translated: true}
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
      label: {en: Title page availability, fr: Title page availability, machine_translated: true}
      codes:
        "#": {en: No separate title page issued, fr: No separate title page issued, machine_translated: true}
        "a":
          en: In last issue of volume, loose
          fr: In last issue of volume, loose
          machine_translated: true
        "b":
          en: In last issue of volume, attached
          fr: In last issue of volume, attached
          machine_translated: true
        "c":
          en: In first issue of next volume, loose
          fr: In first issue of next volume, loose
          machine_translated: true
        "d":
          en: In first issue of next volume, attached
          fr: In first issue of next volume, attached
          machine_translated: true
        "e":
          en: Published separately, free upon request
          fr: Published separately, free upon request
          machine_translated: true
        "f":
          en: Published separately, free, automatically sent
          fr: Published separately, free, automatically sent
          machine_translated: true
        "g":
          en: Published separately, purchase, request
          fr: Published separately, purchase, request
          machine_translated: true
        "u": {use: unknown}
        "z": {en: Other title page availability, fr: Other title page availability, machine_translated: true}
        "|": {use: fill}
      history:
        - {year: 1990, change: obsolete}
    "31":
      label: {en: Index availability, fr: Index availability, machine_translated: true}
      codes:
        "#": {en: No index published, fr: No index published, machine_translated: true}
        "a":
          en: Each issue contains index to its own contents (no volume index), loose
          fr: Each issue contains index to its own contents (no volume index), loose
          machine_translated: true
        "b":
          en: In last issue of volume, loose, separately paged
          fr: In last issue of volume, loose, separately paged
          machine_translated: true
        "c":
          en: In last issue of volume, loose, unpaged
          fr: In last issue of volume, loose, unpaged
          machine_translated: true
        "d":
          en: In last issue of volume, attached
          fr: In last issue of volume, attached
          machine_translated: true
        "e":
          en: In first issue of next volume, loose, separately paged
          fr: In first issue of next volume, loose, separately paged
          machine_translated: true
        "f":
          en: In first issue of next volume, loose, unpaged
          fr: In first issue of next volume, loose, unpaged
          machine_translated: true
        "g":
          en: In first issue of next volume, attached
          fr: In first issue of next volume, attached
          machine_translated: true
        "h":
          en: Published separately, free, automatically sent
          fr: Published separately, free, automatically sent
          machine_translated: true
        "i":
          en: Published separately, free, upon request
          fr: Published separately, free, upon request
          machine_translated: true
        "j":
          en: Published separately, bound from publisher, free, automatically sent
          fr: Published separately, bound from publisher, free, automatically sent
          machine_translated: true
        "k":
          en: Published separately, bound from publisher, free, upon request
          fr: Published separately, bound from publisher, free, upon request
          machine_translated: true
        "l":
          en: Received separately, bound from publisher
          fr: Received separately, bound from publisher
          machine_translated: true
        "m":
          en: Supplement or subseries, indexed in parent journal index
          fr: Supplement or subseries, indexed in parent journal index
          machine_translated: true
        "u": {use: unknown}
        "z": {en: Other index availability, fr: Other index availability, machine_translated: true}
        "|": {use: fill}
      history:
        - {year: 1990, change: obsolete}
    "32":
      label: {en: Cumulative index availability, fr: Cumulative index availability, machine_translated: true}
      codes:
        "0": {en: No cumulative index available, fr: No cumulative index available, machine_translated: true}
        "1": {en: Cumulative index available, fr: Cumulative index available, machine_translated: true}
        "u": {use: unknown}
        "|": {use: fill}
      history:
        - {year: 1990, change: obsolete}
    "33":
      label: {en: Original alphabet or script of title, fr: Alphabet original du titre}
      codes:
        "#": {en: No alphabet or script given/No key title, fr: Aucun alphabet indiqué}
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
              fr: Title as it appears on the piece indicator
              machine_translated: true
        - year: 2001
          change: renamed
          was: {label: {en: Successive/latest entry, fr: Successive/latest entry, machine_translated: true}}
