# A profile for the small schema: texts that XML and XPath must quote, and each kind of check digit.
profile: quoting
label: "-- ]]> <!-- &amp;"
formats:
  bibliographic:
    fields:
      "953":
        label: "It's \"x\" \\ -- <b>&amp;</b> ]]> {$tag} §\nnext"
        definition: "--> <?end?> {{ 1 + 1 }}"
        repeatable: true
        subfields:
          a: {label: "<a> '\"", repeatable: true, pattern: "'\"--<\\{[&}]+\\\\\n?"}
          b: {label: Codes, repeatable: true, codes: {"it's": A, '"': B, "{x}": C, "a b": D, "<": E}}
          c: {label: No tab or line break, repeatable: true, pattern: "[^\t-\r]+"}
          e: {label: EAN, repeatable: true, checksum: ean}
          n: {label: Number, repeatable: true}
          x: {label: ISSN, repeatable: true, checksum: issn}
          "{": {label: Brace, repeatable: false}
          "'": {label: Apostrophe, repeatable: false, length: 1}
        rules:
          - {when: {subfield: "{"}, check: {of: [n], checksum: isbn}}
