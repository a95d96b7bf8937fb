# yaml-language-server: $schema=../metaschema.json
tag: "565"
label: {en: Case file characteristics note, fr: Note sur les caractéristiques du dossier de documentation}
definition:
  en: >-
    For case files or survey data: how many cases or variables there are, what the variables are, and who
    or what was studied.
  fr: >-
    Pour des dossiers de cas ou des données d'enquête : nombre de cas ou de variables, nature des
    variables et population étudiée.
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Contrôle de la constante d'affichage, machine_translated: true}
  definition:
    en: Chooses the label, if any, that a catalogue shows before the field. The label is not typed into the record.
    fr: >-
      Détermine le libellé que le catalogue affiche, le cas échéant, devant la zone. Ce libellé n'est pas
      saisi dans la notice.
  codes:
    "#":
      label: {en: File size, fr: Volume du fichier}
      definition:
        en: The count of cases or variables serves to show how large the file is.
        fr: Le nombre de cas ou de variables sert à indiquer la taille du fichier.
    "0":
      label: {en: Case file characteristics, fr: Caractéristiques du dossier de documentation}
      definition:
        en: For files that hold the same kinds of fact on each member of a population.
        fr: >-
          Pour des dossiers qui réunissent les mêmes catégories de renseignements sur chaque membre d'une
          population.
    "8": {use: no-display-constant-generated}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Number of cases/variables, fr: Nombre de dossiers ou variables}
    definition:
      en: How many cases there are, or how many facts are recorded for each.
      fr: Nombre de cas, ou de renseignements relevés pour chacun.
    repeatable: false
  "b":
    label: {en: Name of variable, fr: Nom de la variable}
    definition:
      en: One kind of fact recorded for each case, such as age. Repeat it for each.
      fr: Une catégorie de renseignements relevée pour chaque cas, comme l'âge. On la répète pour chacune.
    repeatable: true
  "c":
    label: {en: Unit of analysis, fr: Unité d'analyse}
    definition:
      en: Who or what one case is, such as a patient or an employee.
      fr: Personne ou chose qui constitue un cas, comme un patient ou un employé.
    repeatable: true
  "d":
    label: {en: Universe of data, fr: Univers des données}
    definition:
      en: The population from which the data was gathered, and how the sample was defined.
      fr: Population auprès de laquelle les données ont été recueillies, et définition de l'échantillon.
    repeatable: true
  "e":
    label: {en: Filing scheme or code, fr: Système ou code de classement}
    definition:
      en: The arrangement in which the files have their place, as set by their creator or keeper.
      fr: Cadre de classement où les dossiers prennent place, établi par leur créateur ou leur détenteur.
    repeatable: true
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period, label-from-first-indicator]
examples:
  - "565 0#$3Membership files$a3;$bname;$boccupation;$byear joined;$dmembers of the Society, 1952-1990"
