# yaml-language-server: $schema=../metaschema.json
# Shared rules whose breach is a warning or a notice. The note of each is its message.
rules:
  address-is-a-uri:
    check:
      of: "u"
      pattern: ' *[A-Za-z][A-Za-z0-9+.\-]*:[^ ]+ *'
      form:
        en: "a URI, which starts with a scheme such as https: and has no spaces"
        fr: "un URI, qui commence par un schéma comme https: et ne contient pas d'espace"
    severity: warning
    note:
      en: Give the whole address, and write any space in it as %20.
      fr: Donnez l'adresse complète, et écrivez %20 pour toute espace qu'elle contient.

  agency-follows-numbers:
    order: ["a", "b"]
    severity: notice
    note:
      en: Give the agency once, after the last number.
      fr: Donnez l'agence une seule fois, après le dernier numéro.

  area-is-in-class-g:
    when: {indicator1: "#"}
    check:
      of: "a"
      pattern: "(319[0-9]|3[2-9][0-9]{2}|[4-9][0-9]{3}).{0,2}"
      form:
        en: four to six characters, from 3190 to 9980
        fr: quatre à six caractères, de 3190 à 9980
    severity: warning
    note:
      en: Give the number of the area in class G of the LC Classification, without the G.
      fr: Donnez l'indice de la région dans la classe G de la classification de la LC, sans le G.

  coordinates-have-their-form:
    - check:
        of: ["d", "e"]
        pattern: '[EWew+\-]?([0-9]{1,3}[.,][0-9]+|[0-9]{3}[0-5][0-9]([.,][0-9]+|[0-5][0-9]([.,][0-9]+)?))'
        form:
          en: a longitude such as W0723000, W072.5 or -072.5
          fr: une longitude comme W0723000, W072.5 ou -072.5
      severity: warning
      note:
        en: >-
          Start a longitude with E or W, and give three digits for degrees and two each for minutes and seconds, or
          decimal degrees.
        fr: >-
          Commencez une longitude par E ou W, et donnez trois chiffres pour les degrés, deux pour les minutes et deux
          pour les secondes, ou des degrés décimaux.
    - check:
        of: ["f", "g"]
        pattern: '[NSns+\-]?([0-9]{1,3}[.,][0-9]+|[0-9]{3}[0-5][0-9]([.,][0-9]+|[0-5][0-9]([.,][0-9]+)?))'
        form:
          en: a latitude such as N0463000, N046.5 or +046.5
          fr: une latitude comme N0463000, N046.5 ou +046.5
      severity: warning
      note:
        en: >-
          Start a latitude with N or S, and give three digits for degrees and two each for minutes and seconds, or
          decimal degrees.
        fr: >-
          Commencez une latitude par N ou S, et donnez trois chiffres pour les degrés, deux pour les minutes et deux
          pour les secondes, ou des degrés décimaux.

  date-is-edtf:
    when: {subfield: {"2": edtf}}
    severity: warning
    note:
      en: $2 says that the date is in the Extended Date/Time Format. Rewrite the date, or remove $2.
      fr: $2 indique que la date suit le format EDTF (Extended Date/Time Format). Récrivez la date, ou retirez $2.

  dates-of-reproduction:
    - when:
        subfield:
          "7":
            pattern: "b.*"
            form:
              en: a value with b in position 0
              fr: une valeur qui a b en position 0
      check:
        of: "$7/1-8"
        pattern: '( {4}|\|{4}){2}'
        form:
          en: eight blanks
          fr: huit blancs
      severity: warning
      note:
        en: Type of date b is for B.C. dates, which go in 046. For any other date, choose another type, such as s.
        fr: >-
          Le type de date b vaut pour les dates av. J.-C., qui vont en 046. Pour toute autre date, choisissez un autre
          type, comme s.
    - when:
        subfield:
          "7":
            pattern: "n.*"
            form:
              en: a value with n in position 0
              fr: une valeur qui a n en position 0
      check:
        of: "$7/1-8"
        pattern: '(uuuu|\|{4}){2}'
        form:
          en: uuuuuuuu
          fr: uuuuuuuu
      severity: warning
      note:
        en: Type of date n means that the dates are unknown. Write uuuu twice, or choose the type that fits the date.
        fr: >-
          Le type de date n signifie que les dates sont inconnues. Écrivez uuuu deux fois, ou choisissez le type qui
          convient à la date.
    - when:
        subfield:
          "7":
            pattern: "[cdeikmpqstu].*"
            form:
              en: a value with c, d, e, i, k, m, p, q, s, t or u in position 0
              fr: une valeur qui a c, d, e, i, k, m, p, q, s, t ou u en position 0
      check:
        of: "$7/1-4"
        pattern: '[0-9u]{4}|\|{4}'
        form:
          en: four digits, with u for each unknown one
          fr: quatre chiffres, dont chaque inconnu est remplacé par u
      severity: warning
      note:
        en: This type of date calls for a year in Date 1. If no date is known, use type n.
        fr: Ce type de date demande une année en date 1. Si aucune date n'est connue, employez le type n.
    - when:
        subfield:
          "7":
            pattern: "s.*"
            form:
              en: a value with s in position 0
              fr: une valeur qui a s en position 0
      check:
        of: "$7/5-8"
        pattern: ' {4}|\|{4}'
        form:
          en: four blanks
          fr: quatre blancs
      severity: warning
      note:
        en: Type of date s is for a single date. Clear Date 2, or choose a type with two dates, such as m, r or t.
        fr: >-
          Le type de date s vaut pour une date unique. Effacez la date 2, ou choisissez un type à deux dates, comme m,
          r ou t.
    - when:
        subfield:
          "7":
            pattern: "c.*"
            form:
              en: a value with c in position 0
              fr: une valeur qui a c en position 0
      check:
        of: "$7/5-8"
        pattern: '9999|\|{4}'
        form:
          en: "9999"
          fr: "9999"
      severity: warning
      note:
        en: A resource that is still published (type of date c) has 9999 in Date 2. If it has ceased, use type d.
        fr: >-
          Une ressource toujours publiée (type de date c) a 9999 en date 2. Si elle a cessé de paraître, employez le
          type d.
    - when:
        subfield:
          "7":
            pattern: "u.*"
            form:
              en: a value with u in position 0
              fr: une valeur qui a u en position 0
      check:
        of: "$7/5-8"
        pattern: 'uuuu|\|{4}'
        form:
          en: uuuu
          fr: uuuu
      severity: warning
      note:
        en: A resource whose status is unknown (type of date u) has uuuu in Date 2.
        fr: Une ressource dont l'état est inconnu (type de date u) a uuuu en date 2.
    - when:
        subfield:
          "7":
            pattern: "d.*"
            form:
              en: a value with d in position 0
              fr: une valeur qui a d en position 0
      check:
        of: "$7/5-8"
        pattern: '[0-8u][0-9u]{3}|\|{4}'
        form:
          en: four digits, with u for each unknown one
          fr: quatre chiffres, dont chaque inconnu est remplacé par u
      severity: warning
      note:
        en: >-
          A resource that has ceased (type of date d) has its last year in Date 2. If it is still published, use type
          c.
        fr: >-
          Une ressource qui a cessé de paraître (type de date d) a sa dernière année en date 2. Si elle paraît
          toujours, employez le type c.
    - when:
        subfield:
          "7":
            pattern: "e.*"
            form:
              en: a value with e in position 0
              fr: une valeur qui a e en position 0
      check:
        of: "$7/5-8"
        pattern: '(0[1-9]|1[0-2]|uu)(0[1-9]|[12][0-9]|3[01]|uu|  )|\|{4}'
        form:
          en: mmdd, mmuu, or mm and two blanks
          fr: mmjj, mmuu, ou mm et deux blancs
      severity: warning
      note:
        en: With type of date e, Date 2 holds the month and the day. For a year alone, use type s.
        fr: Avec le type de date e, la date 2 contient le mois et le jour. Pour une année seule, employez le type s.
    - when:
        subfield:
          "7":
            pattern: "[ikmpqt].*"
            form:
              en: a value with i, k, m, p, q or t in position 0
              fr: une valeur qui a i, k, m, p, q ou t en position 0
      check:
        of: "$7/5-8"
        pattern: '[0-9u]{4}|\|{4}'
        form:
          en: four digits, with u for each unknown one
          fr: quatre chiffres, dont chaque inconnu est remplacé par u
      severity: warning
      note:
        en: >-
          This type of date calls for a year in Date 2 as well, or 9999 for an open range. If there is only one date,
          use type s.
        fr: >-
          Ce type de date demande aussi une année en date 2, ou 9999 pour une période ouverte. S'il n'y a qu'une date,
          employez le type s.
    - when:
        subfield:
          "7":
            pattern: "[dikmq].*"
            form:
              en: a value with d, i, k, m or q in position 0
              fr: une valeur qui a d, i, k, m ou q en position 0
      ascending: ["$7/1-4", "$7/5-8"]
      severity: warning
      note:
        en: In a range of dates, the earlier year comes first. Correct the dates or the type of date.
        fr: Dans une période, l'année la plus ancienne vient en premier. Corrigez les dates ou le type de date.
    - check: {of: "$7/0", avoids: "r"}
      severity: warning
      note:
        en: Type of date r is not used for a reproduction, since 008 has the date of the original. Use s or m.
        fr: >-
          Le type de date r ne s'emploie pas pour une reproduction, car la zone 008 donne la date de l'original.
          Employez s ou m.

  dewey-designation-is-coded:
    check: {of: "m", values: ["a", "b"]}
    severity: warning
    note:
      en: Use a for a standard number, or b for an optional one.
      fr: Employez a pour un indice normal, ou b pour un indice facultatif.

  display-text-comes-first:
    order: ["i", "a"]
    severity: notice
    note:
      en: The text in $i introduces the field. Put it before $a.
      fr: Le texte de $i introduit la zone. Placez-le avant $a.

  heading-has-entry-element:
    require: "a"
    severity: warning
    note:
      en: A heading starts with its name, title or term in $a. Add it, or correct the first subfield code.
      fr: >-
        Une vedette commence par son nom, son titre ou son terme en $a. Ajoutez-le, ou corrigez le premier code de
        sous-zone.

  higher-level-is-complete:
    when: {position: {LDR/05: "a"}}
    check: {of: LDR/17, avoids: "o"}
    severity: notice
    note:
      en: Leader/05 says that the record has been raised to complete. Use n, or correct the status.
      fr: La position 05 du guide indique que la notice est devenue complète. Employez n, ou corrigez le statut.

  link-has-sequence-number:
    check: {of: "8", avoids: "[0-9]+"}
    severity: warning
    note:
      en: Add a period and a sequence number after the link number, as in 1.1.
      fr: Ajoutez un point et un numéro de séquence après le numéro de liaison, comme dans 1.1.

  local-code-has-source:
    when: {subfield: "b"}
    require: "2"
    severity: notice
    note:
      en: Name the source of the local code in $2. A MARC code goes in $a.
      fr: Nommez en $2 la source du code local. Un code MARC va en $a.

  meeting-follows-jurisdiction:
    unless: {indicator1: "1"}
    forbid: "q"
    severity: notice
    note:
      en: $q names a meeting that is entered under a place, with first indicator 1. A subordinate unit goes in $e.
      fr: >-
        $q nomme une réunion inscrite sous un nom de lieu, avec le premier indicateur 1. Une unité subordonnée va en
        $e.

  object-is-a-uri:
    check:
      of: "1"
      pattern: ' *[A-Za-z][A-Za-z0-9+.\-]*:[^ ]+ *'
      form:
        en: "a URI, which starts with a scheme such as https: and has no spaces"
        fr: "un URI, qui commence par un schéma comme https: et ne contient pas d'espace"
    severity: warning
    note:
      en: $1 holds a URI alone. Another kind of identifier goes in $0.
      fr: $1 ne contient qu'un URI. Un autre genre d'identifiant va en $0.

  other-scheme-is-named:
    require: "2"
    severity: warning
    note:
      en: Name the classification scheme in $2. A number from a scheme that has no code goes in a local field.
      fr: Nommez le système de classification en $2. L'indice d'un système qui n'a pas de code va dans une zone locale.

  same-value-is-left-out:
    severity: notice
    note:
      en: This subfield is left out when it would say the same as the other. Remove it.
      fr: Cette sous-zone s'omet quand elle dirait la même chose que l'autre. Retirez-la.

  start-is-not-after-end:
    part: "[0-9]{4}"
    severity: warning
    note:
      en: The period ends before it starts. Correct one of the dates.
      fr: La période finit avant de commencer. Corrigez l'une des dates.

  textual-display-has-its-field:
    - when: {field: {tag: "863", indicator2: ["2", "3"]}}
      require: "866"
      severity: warning
      note:
        en: The second indicator of 863 says to display the textual holdings. Add the 866, or use 0 or 1.
        fr: >-
          Le second indicateur de la zone 863 demande d'afficher le fonds en texte. Ajoutez la zone 866, ou employez 0
          ou 1.
    - when: {field: {tag: "864", indicator2: ["2", "3"]}}
      require: "867"
      severity: warning
      note:
        en: The second indicator of 864 says to display the textual holdings. Add the 867, or use 0 or 1.
        fr: >-
          Le second indicateur de la zone 864 demande d'afficher le fonds en texte. Ajoutez la zone 867, ou employez 0
          ou 1.
    - when: {field: {tag: "865", indicator2: ["2", "3"]}}
      require: "868"
      severity: warning
      note:
        en: The second indicator of 865 says to display the textual holdings. Add the 868, or use 0 or 1.
        fr: >-
          Le second indicateur de la zone 865 demande d'afficher le fonds en texte. Ajoutez la zone 868, ou employez 0
          ou 1.

  unknown-source-has-no-agency:
    when: [{position: {008/39: "u"}}, {field: {tag: "040", subfield: "a"}}]
    check: {of: 008/39, avoids: "u"}
    severity: notice
    note:
      en: "040 $a names the cataloguing agency, so the source is not unknown. Code the kind of agency."
      fr: La sous-zone 040 $a nomme l'agence de catalogage; la source n'est donc pas inconnue. Codez le genre d'agence.
