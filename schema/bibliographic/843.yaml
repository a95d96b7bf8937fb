# yaml-language-server: $schema=../metaschema.json
tag: "843"
use: holdings/843
official_page: https://www.loc.gov/marc/holdings/hd843.html
