# yaml-language-server: $schema=../metaschema.json
tag: "880"
use: holdings/880
examples:
  - fields:
      - "880 ##$6153-01/(N$a638.1$hТехника$jПчеловодство"
      - "153 ##$6880-01$a638.1$hTekhnika$jPchelovodstvo"
