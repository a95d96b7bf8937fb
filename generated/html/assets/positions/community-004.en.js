// Written by `marcsmith generate` from schema/community/004.yaml. Do not edit.
marcsmith.fixedField = {
layouts: {
"":{"lengths":[32],"positions":["pos-00-07","pos-08-15","pos-16-23","pos-24-31"]},
},
positions: {
"pos-00-07":{"place":"00-07","start":0,"stop":8,"label":"Action date","codes":[],"codelists":[],"free":true,"hint":""},
"pos-08-15":{"place":"08-15","start":8,"stop":16,"label":"Purge date","codes":[],"codelists":[],"free":true,"hint":""},
"pos-16-23":{"place":"16-23","start":16,"stop":24,"label":"Beginning date of an event or program","codes":[],"codelists":[],"free":true,"hint":""},
"pos-24-31":{"place":"24-31","start":24,"stop":32,"label":"Ending date of an event or program","codes":[],"codelists":[],"free":true,"hint":""},
},
codelists: {
},
};
