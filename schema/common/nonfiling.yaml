# yaml-language-server: $schema=../metaschema.json
# Nonfiling indicators, and the initial articles of the standard's Appendix F.
indicators:
  nonfiling-characters:
    label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
    definition:
      en: >-
        How many characters to skip when sorting, so as to pass over an initial article with its space or
        apostrophe: 4 for "The ", 2 for "L'", 0 for none.
      fr: >-
        Nombre de caractères à sauter au classement pour ignorer l'article initial, avec son espace ou son
        apostrophe : 4 pour « Les », 2 pour « L' », 0 sans article.
    codes:
      "#":
        label:
          en: Nonfiling characters not specified
          fr: Caractères à ignorer dans le classement non précisés
          machine_translated: true
        history:
          - {year: 1979, change: obsolete}
          - {year: 1980, change: obsolete}
      "0-9":
        use: number-of-nonfiling-characters
        definition:
          en: >-
            Count the article, with the spaces and punctuation that come before the first character to be
            sorted on. An accent on that character is not counted.
          fr: >-
            On compte l'article, avec les espaces et la ponctuation qui précèdent le premier caractère à
            classer. L'accent que porte ce caractère ne se compte pas.

  nonfiling-digit:
    use: nonfiling-characters
    codes:
      without: ["0-9"]
      "#":
        history:
          - {year: 1980, change: obsolete}
      "0":
        label:
          en: No nonfiling characters
          fr: Aucun caractère à ignorer dans le classement
          machine_translated: true
        definition:
          en: >-
            There is no initial article, or it is to be sorted on, as in Los Angeles. An opening quotation
            mark or bracket alone is not counted.
          fr: >-
            Il n'y a pas d'article initial, ou il compte dans le classement, comme dans Los Angeles. Un
            guillemet ou un crochet ouvrant, à lui seul, ne se compte pas.
      "1-9":
        use: number-of-nonfiling-characters
        definition:
          en: >-
            Count the article, with the spaces and punctuation that come before the first character to be
            sorted on. An accent on that character is not counted.
          fr: >-
            On compte l'article, avec les espaces et la ponctuation qui précèdent le premier caractère à
            classer. L'accent que porte ce caractère ne se compte pas.

  nonfiling-in-cited-titles:
    label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
    codes:
      "0":
        en: No nonfiling characters
        fr: Aucun caractère à ignorer dans le classement
        machine_translated: true
      "1-9": {use: number-of-nonfiling-characters}

  nonfiling-none-or-digit:
    label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
    definition:
      en: >-
        How many characters to skip when sorting, so as to pass over an initial article with its space or
        apostrophe: 4 for "The ", 2 for "L'", 0 for none.
      fr: >-
        Nombre de caractères à sauter au classement pour ignorer l'article initial, avec son espace ou son
        apostrophe : 4 pour « Les », 2 pour « L' », 0 sans article.
    codes:
      "0":
        en: No nonfiling characters present
        fr: Aucun caractère à ignorer dans le classement
        machine_translated: true
      "1-9": {use: nonfiling-count}

  nonfiling-zero-to-nine:
    label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
    definition:
      en: >-
        How many characters to skip when sorting, so as to pass over an initial article with its space or
        apostrophe: 4 for "The ", 2 for "L'", 0 for none.
      fr: >-
        Nombre de caractères à sauter au classement pour ignorer l'article initial, avec son espace ou son
        apostrophe : 4 pour « Les », 2 pour « L' », 0 sans article.
    codes:
      "0-9": {use: nonfiling-count}

conventions:
  # Where the title's language is unknown, a count only has to end between two words.
  nonfiling:
    label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
    definition:
      en: >-
        The indicator counts the initial article and whatever else precedes the first filing character. With
        no article, it is 0.
      fr: >-
        L'indicateur compte l'article initial et tout ce qui précède le premier caractère de classement. Sans
        article, il vaut 0.
    nonfiling: {indicator: 2, subfield: "a"}

  nonfiling-in-indicator-2:
    use: nonfiling
    nonfiling:
      indicator: 2
      subfield: "a"
      language: 008/35-37
      articles:
        afr: [die, "'n"]
        ara: [al-, el-]
        cat: [el, els, "l'", la, les, un, una]
        dan: [den, det, en, et]
        dut: [de, een, eene, het, "'n", "'t"]
        eng: [a, an, the]
        epo: [la]
        fre: ["l'", la, le, les, un, une]
        fry: [de, "'e", it, "'n", "'t"]
        ger: [das, der, die, ein, eine]
        gla: ["a'", am, an, na]
        gle: [an, na]
        glg: [a, as, o, unha]
        grc: [hai, hē, ho, hoi, ta, to]
        gre: [hai, hē, ho, hoi, ta, to]
        haw: [he, ka, ke, na]
        heb: [ha-, he-]
        hun: [a, az, egy]
        ice: [hin, hinar, hinir, hinn, hið]
        ita: ["gl'", gli, i, il, "l'", la, le, lo, un, "un'", una, uno]
        mlg: [ny]
        mlt: [il-, l-]
        nor: [dei, den, det, ei, ein, eit, en, et]
        oci: ["l'", la, las, le, les, lo, los, lou, un, una]
        por: [a, as, o, os, um, uma]
        rum: [o, un]
        sco: [a, an, ane]
        spa: [el, la, las, los, un, una]
        swe: [den, det, en, ett]
        tgl: [ang, mga]
        wel: ["y", yr]
        wln: [enne, "l'", les]
        yid: [a, an, der, di, die, dos]
        # Rare articles, and words that are as often something else: skipping one is never a fault.
        mis:
          [al, bat, bir, "d'", da, dem, des, e, einem, einen, einer, eines, eyn, eyne, heis, hen, hena, henas,
           hina, hinna, hinnar, hinni, hins, hinu, hinum, "ih'", in, lan, lh, lhi, li, lis, lu, mia, nan, një,
           "'o", "on", "'r", "'s", tais, tas, tē, tēn, tēs, tō, tois, ton, tōn, tou, unei, uns, unui, us, ye,
           yo, yon]
      # Names and phrases in which the first word files.
      exceptions:
        [a cappella, a capella, a fortiori, a is, a la, a posteriori, a priori, a propos, a propósito, a to z,
         den haag, el dorado, el greco, el niño, el paso, el salvador, la fontaine, la haye, la paz, la plata,
         la pocatière, la rochelle, la salle, la tuque, las vegas, le corbusier, le havre, le mans,
         los alamos, los angeles, un de, un des, una de, une de, une des]

  nonfiling-in-indicator-1:
    use: nonfiling-in-indicator-2
    nonfiling: {indicator: 1, subfield: "a"}

  community-nonfiling-in-indicator-2:
    use: nonfiling-in-indicator-2
    nonfiling: {indicator: 2, subfield: "a", language: 008/12-14}

  community-nonfiling-in-indicator-1:
    use: community-nonfiling-in-indicator-2
    nonfiling: {indicator: 1, subfield: "a"}
