// Written by `marcsmith generate` from schema/classification/leader.yaml. Do not edit.
marcsmith.fixedField = {
layouts: {
"":{"lengths":[24],"positions":["pos-00-04","pos-05","pos-06","pos-07-08","pos-09","pos-10","pos-11","pos-12-16","pos-17","pos-18-19","pos-20","pos-21","pos-22","pos-23"]},
},
positions: {
"pos-00-04":{"place":"00-04","start":0,"stop":5,"label":"Record length","codes":[],"codelists":[],"free":true,"hint":"Holds five digits, or blanks outside ISO 2709."},
"pos-05":{"place":"05","start":5,"stop":6,"label":"Record status","codes":[[["a"],"Increase in encoding level","Leader/17 has gone from o (incomplete) to n (complete).",0],[["c"],"Corrected or revised","Something was added or changed. Where the format has a code for a rise in encoding level, that change takes its own code.",0],[["d"],"Deleted","",0],[["n"],"New","",0]],"codelists":[],"free":false,"hint":""},
"pos-06":{"place":"06","start":6,"stop":7,"label":"Type of record","codes":[[["w"],"Classification data","",0]],"codelists":[],"free":false,"hint":""},
"pos-07-08":{"place":"07-08","start":7,"stop":9,"label":"Undefined character positions","codes":[[[" "],"Undefined","",0]],"codelists":[],"free":false,"hint":""},
"pos-09":{"place":"09","start":9,"stop":10,"label":"Character coding scheme","codes":[[[" "],"MARC-8","The 8-bit character sets of MARC. Field 066 names any set used besides the default ones.",0],[["a"],"UCS/Unicode","The characters of ISO 10646, or Unicode, which MARC records exchange as UTF-8.",0]],"codelists":[],"free":false,"hint":""},
"pos-10":{"place":"10","start":10,"stop":11,"label":"Indicator count","codes":[[["2"],"Number of character positions used for indicators","",0]],"codelists":[],"free":false,"hint":""},
"pos-11":{"place":"11","start":11,"stop":12,"label":"Subfield code length","codes":[[["2"],"Number of character positions used for a subfield code","",0]],"codelists":[],"free":false,"hint":""},
"pos-12-16":{"place":"12-16","start":12,"stop":17,"label":"Base address of data","codes":[],"codelists":[],"free":true,"hint":"Holds five digits, or blanks outside ISO 2709."},
"pos-17":{"place":"17","start":17,"stop":18,"label":"Encoding level","codes":[[["n"],"Complete classification record","Also for a finished record that is now being revised; the revision shows as b in 008/10.",0],[["o"],"Incomplete classification record","A new record that still lacks some information.",0]],"codelists":[],"free":false,"hint":""},
"pos-18-19":{"place":"18-19","start":18,"stop":20,"label":"Undefined character positions","codes":[[[" "],"Undefined","",0]],"codelists":[],"free":false,"hint":""},
"pos-20":{"place":"20","start":20,"stop":21,"label":"Length of the length-of-field portion","codes":[[["4"],"Number of characters in the length-of-field portion of a directory entry","",0]],"codelists":[],"free":false,"hint":""},
"pos-21":{"place":"21","start":21,"stop":22,"label":"Length of the starting-character-position portion","codes":[[["5"],"Number of characters in the starting-character-position portion of a directory entry","",0]],"codelists":[],"free":false,"hint":""},
"pos-22":{"place":"22","start":22,"stop":23,"label":"Length of the implementation-defined portion","codes":[[["0"],"Number of characters in the implementation-defined portion of a directory entry","",0]],"codelists":[],"free":false,"hint":""},
"pos-23":{"place":"23","start":23,"stop":24,"label":"Undefined","codes":[[["0"],"Undefined","",0]],"codelists":[],"free":false,"hint":""},
},
codelists: {
},
};
