# yaml-language-server: $schema=../metaschema.json
tag: "842"
use: holdings/842
official_page: https://www.loc.gov/marc/holdings/hd842.html
