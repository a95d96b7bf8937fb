# yaml-language-server: $schema=../metaschema.json
tag: "880"
use: bibliographic/880
definition:
  en: >-
    The same data as another field, in another script. Its $6 names that field, whose indicators and
    subfields it takes.
  fr: >-
    Mêmes données qu'une autre zone, dans une autre écriture. Sa sous-zone $6 désigne cette zone, dont
    elle prend les indicateurs et les sous-zones.
indicator1:
  label: {en: Same as associated field, fr: Identique à la zone associée, machine_translated: true}
indicator2:
  label: {en: Same as associated field, fr: Identique à la zone associée, machine_translated: true}
examples:
  - "880 40$6856-00/(N$uhttps://example.org/ru/$zВерсия на русском языке"
