# yaml-language-server: $schema=../metaschema.json
tag: "007"
label:
  en: Physical Description Fixed Field-General Information
  fr: Zone fixe de description matérielle - Renseignements généraux
definition:
  en: >-
    Eleven coded positions on access for people with disabilities: ramps, doors, restrooms, elevators,
    sign language, parking and more. Details in words go in 575.
  fr: >-
    Onze positions codées sur l'accessibilité pour les personnes handicapées : rampes, portes, toilettes,
    ascenseurs, langue des signes, stationnement, etc. Les précisions en toutes lettres vont en 575.
control: true
repeatable: false
length: 11
positions:
  "00":
    label: {en: Category, fr: Category, machine_translated: true}
    codes:
      "e": {en: Disabled, fr: Disabled, machine_translated: true}
  "01":
    label: {en: Stairway ramps, fr: Stairway ramps, machine_translated: true}
    codes:
      "a": {en: No ramps, fr: No ramps, machine_translated: true}
      "b": {en: Entrance and internal ramps, fr: Entrance and internal ramps, machine_translated: true}
      "c":
        en: Entrance ramp only-multiple floors
        fr: Entrance ramp only-multiple floors
        machine_translated: true
      "d":
        en: Entrance ramp only-single floor
        fr: Entrance ramp only-single floor
        machine_translated: true
      "e": {en: Internal ramps only, fr: Internal ramps only, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "02":
    label: {en: Doors, fr: Doors, machine_translated: true}
    codes:
      "a": {en: No wide or offset-hinge doors, fr: No wide or offset-hinge doors, machine_translated: true}
      "b": {en: Wide or offset-hinge doors, fr: Wide or offset-hinge doors, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "03":
    label:
      en: Furniture, equipment, display racks
      fr: Furniture, equipment, display racks
      machine_translated: true
    codes:
      "a":
        en: Unaccessible furniture, equipment, display racks
        fr: Unaccessible furniture, equipment, display racks
        machine_translated: true
      "b":
        en: Accessible furniture, equipment, display racks
        fr: Accessible furniture, equipment, display racks
        machine_translated: true
      "c":
        en: No furniture, equipment, display racks
        fr: No furniture, equipment, display racks
        machine_translated: true
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "04":
    label: {en: Restrooms, fr: Restrooms, machine_translated: true}
    codes:
      "a":
        en: No special restroom accommodations or grab bars
        fr: No special restroom accommodations or grab bars
        machine_translated: true
      "b":
        en: Special restroom accommodations and grab bars
        fr: Special restroom accommodations and grab bars
        machine_translated: true
      "c":
        en: Special restroom accommodations only
        fr: Special restroom accommodations only
        machine_translated: true
      "d": {en: Grab bars only, fr: Grab bars only, machine_translated: true}
      "e": {en: No restrooms, fr: No restrooms, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "05":
    label: {en: Elevators, fr: Elevators, machine_translated: true}
    codes:
      "a":
        en: No special elevators or control buttons
        fr: No special elevators or control buttons
        machine_translated: true
      "b":
        en: Special elevators and control buttons
        fr: Special elevators and control buttons
        machine_translated: true
      "c": {en: Special elevators only, fr: Special elevators only, machine_translated: true}
      "d": {en: Special control buttons only, fr: Special control buttons only, machine_translated: true}
      "e": {en: No elevators, fr: No elevators, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "06":
    label: {en: Telephones, fr: Telephones, machine_translated: true}
    codes:
      "a":
        en: No lowered telephones or handset amplifiers
        fr: No lowered telephones or handset amplifiers
        machine_translated: true
      "b":
        en: Lowered telephones and handset amplifiers
        fr: Lowered telephones and handset amplifiers
        machine_translated: true
      "c": {en: Lowered telephones only, fr: Lowered telephones only, machine_translated: true}
      "d": {en: Handset amplifiers only, fr: Handset amplifiers only, machine_translated: true}
      "e": {en: No telephones, fr: No telephones, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "07":
    label: {en: Flashing emergency lights, fr: Flashing emergency lights, machine_translated: true}
    codes:
      "a": {en: No flashing emergency lights, fr: No flashing emergency lights, machine_translated: true}
      "b": {en: Flashing emergency lights, fr: Flashing emergency lights, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "08":
    label: {en: Sign language, fr: Sign language, machine_translated: true}
    codes:
      "a": {en: No sign language, fr: No sign language, machine_translated: true}
      "b": {en: Sign language, fr: Sign language, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "09":
    label: {en: Subtitles and/or supertitles, fr: Subtitles and/or supertitles, machine_translated: true}
    codes:
      "a": {en: No subtitles or supertitles, fr: No subtitles or supertitles, machine_translated: true}
      "b": {en: Subtitles and supertitles, fr: Subtitles and supertitles, machine_translated: true}
      "c": {en: Subtitles only, fr: Subtitles only, machine_translated: true}
      "d": {en: Supertitles only, fr: Supertitles only, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "10":
    label: {en: Parking, fr: Parking, machine_translated: true}
    codes:
      "a":
        en: No handicapped accessible parking available
        fr: No handicapped accessible parking available
        machine_translated: true
      "b":
        en: Handicapped accessible parking available with high clearance for special vehicles
        fr: Handicapped accessible parking available with high clearance for special vehicles
        machine_translated: true
      "c":
        en: Handicapped accessible parking available with low clearance only
        fr: Handicapped accessible parking available with low clearance only
        machine_translated: true
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
examples:
  - "007 ebbbbeuaanb"
