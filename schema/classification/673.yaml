# yaml-language-server: $schema=../metaschema.json
tag: "673"
label: {en: Segmented classification number, fr: Indice de classification segmenté, machine_translated: true}
definition:
  en: The number with marks at the points where a library may cut it short and still have a meaningful class.
  fr: Indice marqué aux endroits où une bibliothèque peut l'abréger sans qu'il perde son sens.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: span-start
    definition:
      en: The number, or start of the span, with a slash at each point where it may be cut.
      fr: Indice, ou début de la séquence, avec une barre oblique à chaque endroit où l'on peut le couper.
  "c":
    use: span-end
    definition:
      en: The last number of the span, marked in the same way as $a.
      fr: Dernier indice de la séquence, marqué de la même façon que $a.
  "y": {use: table-sequence-number, history: []}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
conventions: [dewey-segmentation]
examples:
  - "673 ##$a638/.12"
history:
  - {year: 2008, change: new}
