# yaml-language-server: $schema=../metaschema.json
tag: "041"
label: {en: Language code, fr: Code de langue}
definition:
  en: >-
    The languages of the resource when one code in 008 is not enough: it is multilingual or translated, or
    has subtitles, summaries or a libretto in other languages. Each code takes its own subfield; 546 says
    the same in words.
  fr: >-
    Langues de la ressource lorsque le code de la zone 008 ne suffit pas : document multilingue ou
    traduit, sous-titres, résumés ou livret en d'autres langues. Chaque code occupe sa propre sous-zone;
    la zone 546 donne l'information en clair.
repeatable: true
indicator1:
  label: {en: Translation indication, fr: Indication de traduction, machine_translated: true}
  definition:
    en: >-
      Whether the main content is, in whole or in part, translated. Accompanying material does not count,
      except a translation of the words printed as text in a score.
    fr: >-
      Indique si le contenu principal est traduit, en tout ou en partie. Le matériel d'accompagnement ne
      compte pas, sauf la traduction des paroles imprimée comme texte dans une partition.
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2008, change: new}
      formerly:
        - label: {en: Undefined, fr: Non défini}
          history:
            - {year: 1993, change: obsolete, scope: [archives, maps, visual-materials]}
    "0":
      label:
        en: Item not a translation/does not include a translation
        fr: L'ouvrage n'est pas ou n'inclut pas une traduction
      definition:
        en: >-
          None of the main content is translated. An adaptation into another language takes this value too if
          it is not entered under the original's main entry.
        fr: >-
          Rien du contenu principal n'est traduit. Une adaptation dans une autre langue prend aussi cette
          valeur si elle n'a pas la même vedette principale que l'original.
    "1":
      label: {en: Item is or includes a translation, fr: L'ouvrage est ou inclut une traduction}
      definition:
        en: All or part of the main content is translated, even if the original was never published.
        fr: Le contenu principal est traduit en tout ou en partie, même si l'original n'a jamais été publié.
indicator2:
  use: source-of-code
  history:
    - {year: 2001, change: new}
subfields:
  "a":
    label:
      en: Language code of text/sound track or separate title
      fr: Code de langue du texte/de la piste sonore ou du titre distinct
    definition:
      en: >-
        A language of the text, or of a film's speech or signing; for a translation, the language translated
        into. The main one comes first and matches 008/35-37; languages of equal weight go in English
        alphabetical order. Sound recordings use $d instead.
      fr: >-
        Langue du texte, ou langue parlée ou signée d'un film; pour une traduction, la langue d'arrivée. La
        principale vient en premier et correspond à 008/35-37; les langues d'égale importance suivent l'ordre
        alphabétique anglais. Les enregistrements sonores emploient plutôt $d.
    repeatable: true
    history:
      - {year: 1980, change: redefined}
  "b":
    label:
      en: Language code of summary or abstract
      fr: Code de langue d'un résumé analytique ou d'un sommaire
    definition:
      en: >-
        A language in which the content is summarized, even if it is also that of the text. Several go in
        English alphabetical order.
      fr: >-
        Langue dans laquelle le contenu est résumé, même si c'est aussi celle du texte. S'il y en a plusieurs,
        elles suivent l'ordre alphabétique anglais.
    repeatable: true
    history:
      - year: 2005
        change: renamed
        was:
          label:
            en: Language code for summary, abstract, or subtitles
            fr: Code de langue du sommaire, du résumé analytique ou des sous-titres
            machine_translated: true
      - {year: 2007, change: renamed}
  "c":
    label:
      en: Languages of available translation
      fr: Langues des traductions disponibles
      machine_translated: true
    history:
      - {year: 1977, change: obsolete, scope: serials}
    formerly:
      - label: {en: Languages of separate titles, fr: Langues des titres distincts}
        history:
          - {year: 1972, change: obsolete, scope: visual-materials}
  "d":
    label: {en: Language code of sung or spoken text, fr: Code de langue du texte chanté ou parlé}
    definition:
      en: >-
        A language heard on a sound recording or in a computer file. Without $a, the first $d is the one that
        matches 008/35-37.
      fr: >-
        Langue entendue dans un enregistrement sonore ou un fichier d'ordinateur. En l'absence de $a, c'est la
        première $d qui correspond à 008/35-37.
    repeatable: true
  "e":
    label: {en: Language code of librettos, fr: Code de langue des livrets}
    definition:
      en: >-
        A language in which the words of a musical work are printed, in the item or with it. Any sung or
        spoken text counts, not only a libretto.
      fr: >-
        Langue dans laquelle sont imprimées les paroles d'une œuvre musicale, dans le document ou avec lui.
        Tout texte chanté ou parlé compte, pas seulement un livret.
    repeatable: true
  "f":
    label: {en: Language code of table of contents, fr: Code de langue de la table des matières}
    definition:
      en: >-
        A language of the contents list, when it is not that of the text. Several go in English alphabetical
        order.
      fr: >-
        Langue de la table des matières, quand ce n'est pas celle du texte. S'il y en a plusieurs, elles
        suivent l'ordre alphabétique anglais.
    repeatable: true
  "g":
    label:
      en: Language code of accompanying material other than librettos and transcripts
      fr: Code de langue de matériel d'accompagnement autre que des livrets et transcriptions
    definition:
      en: >-
        A language of substantial extras, such as programme notes, a commentary or a manual. Summaries go in
        $b, sung texts in $e and transcripts in $t.
      fr: >-
        Langue de compléments importants, comme des notes de programme, un commentaire ou un manuel. Les
        résumés vont en $b, les paroles en $e et les transcriptions en $t.
    repeatable: true
    history:
      - year: 2019
        change: renamed
        was:
          label:
            en: Language code of accompanying material other than librettos
            fr: Code de langue de matériel d'accompagnement autre que des livrets
            machine_translated: true
  "h":
    use: language-code-of-original
    history:
      - year: 2011
        change: redefined
        was:
          label:
            en: Language code of original and/or intermediate translations of text
            fr: Code de langue de l'original et/ou des traductions intermédiaires du texte
            machine_translated: true
  "i":
    label: {en: Language code of intertitles, fr: Code de langue d'intertitres}
    definition:
      en: A language of the title cards shown between a silent film's scenes.
      fr: Langue des cartons insérés entre les scènes d'un film muet.
    repeatable: true
    history:
      - {year: 2019, change: new}
  "j":
    label: {en: Language code of subtitles, fr: Code de langue de sous-titres}
    definition:
      en: >-
        A language in which a film or video is subtitled. Captions for deaf viewers go in $p; credits and
        packaging do not count.
      fr: >-
        Langue dans laquelle un film ou une vidéo est sous-titré. Le sous-titrage pour personnes sourdes va en
        $p; le générique et l'emballage ne comptent pas.
    repeatable: true
    history:
      - {year: 2007, change: new}
      - year: 2018
        change: renamed
        was:
          label:
            en: Language code of subtitles or captions
            fr: Code de langue de sous-titres, y compris pour personnes sourdes ou malentendantes
            machine_translated: true
      - {year: 2018, change: redescribed}
  "k":
    label: {en: Language code of intermediate translations, fr: Code de langue de traductions intermédiaires}
    definition:
      en: The language of a version that stood between the original and this translation.
      fr: Langue d'une version qui a servi de relais entre l'original et cette traduction.
    repeatable: true
    history:
      - {year: 2011, change: new}
  "m":
    label:
      en: Language code of original accompanying materials other than librettos
      fr: Code de langue du matériel d'accompagnement original autre que des livrets
    definition:
      en: >-
        The language from which a summary or other accompanying material was translated. It comes after the $b
        or $g concerned.
      fr: >-
        Langue de départ d'un résumé ou d'un autre matériel d'accompagnement traduit. Elle vient après la $b
        ou la $g visée.
    repeatable: true
    history:
      - {year: 2011, change: new}
  "n":
    label: {en: Language code of original libretto, fr: Code de langue du livret original}
    definition:
      en: >-
        The language in which the printed words of a musical work were first written. It comes after the $e
        concerned.
      fr: >-
        Langue dans laquelle les paroles imprimées d'une œuvre musicale ont d'abord été écrites. Elle vient
        après la $e visée.
    repeatable: true
    history:
      - {year: 2011, change: new}
  "p":
    label:
      en: Language code of captions
      fr: Code de langue de sous-titres pour personnes sourdes ou malentendantes
      machine_translated: true
    definition:
      en: A language of open or closed captions meant for viewers who are deaf or hard of hearing.
      fr: Langue du sous-titrage, codé ou visible, destiné aux personnes sourdes ou malentendantes.
    repeatable: true
    history:
      - {year: 2018, change: new}
  "q":
    label: {en: Language code of accessible audio, fr: Code de langue du format audio accessible}
    definition:
      en: A language of audio that stands in for pictures or text, such as described video.
      fr: Langue d'un contenu sonore qui supplée aux images ou au texte, comme la vidéodescription.
    repeatable: true
    history:
      - {year: 2018, change: new}
  "r":
    label:
      en: Language code of accessible visual language (non-textual)
      fr: Code de langue du langage visuel accessible (non textuel)
    definition:
      en: >-
        A sign language or other visual language that stands in for the sound. If signing is the main content,
        use $a.
      fr: >-
        Langue des signes ou autre langage visuel qui supplée au son. Si les signes forment le contenu
        principal, on emploie $a.
    repeatable: true
    history:
      - {year: 2018, change: new}
  "t":
    label:
      en: Language code of accompanying transcripts for audiovisual materials
      fr: Code de langue de transcriptions d'accompagnement du matériel audiovisuel
    definition:
      en: A language of the printed transcript of a non-musical recording or video. For music, use $e.
      fr: >-
        Langue de la transcription imprimée d'un enregistrement ou d'une vidéo non musicaux. Pour la musique,
        on emploie $e.
    repeatable: true
    history:
      - {year: 2019, change: new}
  "2":
    use: source-of-code
    codelist: language-sources
    history:
      - {year: 2001, change: new}
  "3":
    use: materials-specified
    history:
      - {year: 2023, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
  - use: marc-language-code
    check:
      of: ["a", "b", "d", "e", "f", "g", "h", "i", "j", "k", "m", "n", "p", "q", "r", "t"]
      codelist: languages
  - when: {position: {008/35-37: zxx}}
    unless: {subfield: {"a": zxx, "d": zxx}}
    forbid: ["a", "d"]
    severity: warning
    note:
      en: >-
        008/35-37 says that there is no linguistic content. Give the language there, or use the subfield for
        accompanying material.
      fr: >-
        La zone 008/35-37 indique l'absence de contenu linguistique. Donnez-y la langue, ou employez la sous-zone du
        matériel d'accompagnement.
  - when: {indicator2: "#", position: {008/35-37: "###"}}
    forbid: ["a", "d"]
    severity: notice
    note:
      en: "008/35-37 is blank. Give the first language of this field there."
      fr: La zone 008/35-37 est en blanc. Donnez-y la première langue de cette zone.
  - when: {subfield: "m"}
    count: {of: ["b", "g"], min: 1}
    severity: notice
    note:
      en: $m gives the original language of the material in $b or $g. For the work itself, use $h.
      fr: $m donne la langue originale du matériel codé en $b ou en $g. Pour l'œuvre elle-même, employez $h.
  - when: {subfield: "n"}
    require: "e"
    severity: notice
    note:
      en: $n gives the original language of the libretto in $e. For the work itself, use $h.
      fr: $n donne la langue originale du livret codé en $e. Pour l'œuvre elle-même, employez $h.
repairs: [split-codes]
conventions:
  - codes-entered-in-lowercase
  - label: {en: Repeating the field, fr: Répétition de la zone}
    definition:
      en: >-
        Each list of codes takes its own field. If the main language is given only in a non-MARC code,
        008/35-37 holds fill characters.
      fr: >-
        Chaque liste de codes a sa propre zone. Si la langue principale n'est donnée que par un code non MARC,
        008/35-37 contient des caractères de remplissage.
  - label: {en: Choice of subfields, fr: Choix des sous-zones}
    definition:
      en: >-
        If 008/35-37 is blank or zxx, the field has no $a or $d. If it is mul, give either as many languages
        as you wish, or that of the first title and mul. An original printed with its translation is coded in
        both $a and $h.
      fr: >-
        Si 008/35-37 est en blanc ou porte zxx, la zone n'a ni $a ni $d. Si elle porte mul, on donne soit
        autant de langues qu'on le veut, soit celle du premier titre et mul. Un original publié avec sa
        traduction se code à la fois en $a et en $h.
examples:
  - fields: "041 1#$aeng$kfre$hpol"
    comment: {en: Translated from Polish by way of French., fr: Traduit du polonais en passant par le français.}
  - fields: "041 0#$afre$aeng$bspa"
    comment:
      en: Articles in French and English, with Spanish summaries.
      fr: Articles en français et en anglais, avec des résumés en espagnol.
    lang: fr
  - fields: "041 07$afr$aiu$2iso639-1"
    comment:
      en: French and Inuktitut, in ISO codes.
      fr: Français et inuktitut, en codes ISO.
    lang: fr
  - fields: "041 1#$ajpn$jeng$jfre$hjpn"
    comment: {en: A Japanese film with subtitles., fr: Un film japonais sous-titré.}
  - fields: "041 ##$dita$efre$eita$nita$gfre"
    comment:
      en: An opera sung in Italian, with a bilingual libretto and French notes.
      fr: Un opéra chanté en italien, avec un livret bilingue et des notes en français.
    lang: fr
