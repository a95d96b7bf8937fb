# yaml-language-server: $schema=../metaschema.json
tag: "531"
label:
  en: Eligibility, Fees, Procedures Note
  fr: Eligibility, Fees, Procedures Note
  machine_translated: true
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Eligibility, fr: Eligibility, machine_translated: true}, repeatable: false}
  "b": {label: {en: Fee, fr: Fee, machine_translated: true}, repeatable: true}
  "c":
    label: {en: Admission procedures, fr: Admission procedures, machine_translated: true}
    repeatable: false
  "d": {label: {en: Documents required, fr: Documents required, machine_translated: true}, repeatable: false}
  "e": {label: {en: Waiting list, fr: Waiting list, machine_translated: true}, repeatable: false}
  "f": {label: {en: Waiting period, fr: Waiting period, machine_translated: true}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
