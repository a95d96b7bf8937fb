# yaml-language-server: $schema=.marcsmith/project.json
# Every marcsmith command that runs in this folder reads these options. A flag overrides its key.

# Your house rules: files, or shipped profiles such as oclc.
profiles: [house.yaml]

# What `marcsmith generate` makes, and where. The site (html) links to the other four.
# Add python for a validator that your own programs can import.
targets: [jsonschema, xsd, schematron, avram, html]
out: public

# schema: schema        # an edited copy of the standard; ./schema is used whenever it is there
# as_of: 2020           # the standard as it stood at the end of that year
# templates: mine       # a folder of outputs of your own
# lang: fr              # the language of messages
# level: notice         # the least that `validate` reports: error, warning or notice
# ignore: [6XX]         # rules and places that `validate` leaves out
