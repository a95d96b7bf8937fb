# yaml-language-server: $schema=.marcsmith/profile.json
# Your library's rules, laid over the standard. Whatever this file does not name stays as it is.
# The line above gives completion in any editor that has the YAML language server.
profile: house
label: House rules

# Start from other profiles: a shipped one, or a path from this file.
# extends: [oclc]

formats:
  bibliographic:
    # Rules on the whole record. This one says that a map (Leader/06 e or f) needs its 255.
    # rules:
    #   - {when: {position: {LDR/06: [e, f]}}, require: ["255"]}

    fields:
      # Require a field, and keep only some codes in one of its subfields.
      "040":
        required: true
        subfields:
          "b": {required: true, codelist: languages, restrict: [eng, fre]}

      # Rule a field out. A subfield takes `forbidden` too.
      # "260": {forbidden: true}

      # Keep only some values of an indicator.
      # "650": {indicator2: {restrict: ["0", "6", "7"]}}

      # A local field, such as 949, passes whatever it holds until you define it here.
