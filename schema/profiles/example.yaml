# yaml-language-server: $schema=../metaschema.json
# House rules of an imaginary library. Copy this file, rename the profile, and keep what you need:
#   marcsmith validate records.mrc --profile house.yaml
profile: example
# In a profile one language is enough, and a plain text stands for both.
label: Example house rules

# Start from other profiles: a shipped name, or a path from this file.
extends: [oclc]

formats:
  bibliographic:
    fields:
      # Make a field required, and keep only some codes of one of its subfields.
      "040":
        required: true
        subfields:
          "b": {required: true, codelist: languages, restrict: [eng, fre]}

      # Rule a field out. A subfield takes `forbidden` too.
      "260": {forbidden: true}

      # Keep only some values of an indicator: here LCSH, RVM, and a source in $2.
      "650":
        indicator2: {restrict: ["0", "6", "7"]}

      # Add a rule to those of the standard, and a local subfield.
      "700":
        subfields:
          "9": {label: Authority number in our catalogue, repeatable: false, pattern: "[0-9]+"}
        rules:
          - {when: {subfield: "4"}, require: ["a"]}

      # Define a local field. Until a profile does, 949 passes whatever it holds.
      "949":
        label: {en: Item, fr: Exemplaire}
        repeatable: true
        indicator1: {use: undefined}
        indicator2: {use: undefined}
        subfields:
          "i":
            label: {en: Barcode, fr: Code à barres}
            repeatable: false
            required: true
            # A pattern matches the whole value; `form` says it in words, for the messages.
            pattern: "[0-9]{14}"
            form: {en: 14 digits, fr: 14 chiffres}
          "l":
            label: {en: Branch, fr: Succursale}
            repeatable: false
            codes:
              main: {en: Main library, fr: Bibliothèque centrale}
              bus: {en: Bookmobile, fr: Bibliobus}
        # `marcsmith lint` checks each example against the rules above.
        examples:
          - "949 ##$i31234000012345$lmain"

    # Rules on the whole record: a map (Leader/06 e or f) needs its 255.
    rules:
      - {when: {position: {LDR/06: ["e", "f"]}}, require: ["255"]}
