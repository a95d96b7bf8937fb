// Written by `marcsmith generate` from schema/holdings/leader.yaml. Do not edit.
marcsmith.fixedField = {
layouts: {
"":{"lengths":[24],"positions":["pos-00-04","pos-05","pos-06","pos-07-08","pos-09","pos-10","pos-11","pos-12-16","pos-17","pos-18","pos-19","pos-20","pos-21","pos-22","pos-23"]},
},
positions: {
"pos-00-04":{"place":"00-04","start":0,"stop":5,"label":"Record length","codes":[],"codelists":[],"free":true,"hint":"Holds five digits, or blanks outside ISO 2709."},
"pos-05":{"place":"05","start":5,"stop":6,"label":"Record status","codes":[[["c"],"Corrected or revised","Something was added or changed. Where the format has a code for a rise in encoding level, that change takes its own code.",0],[["d"],"Deleted","",0],[["n"],"New","",0]],"codelists":[],"free":false,"hint":""},
"pos-06":{"place":"06","start":6,"stop":7,"label":"Type of record","codes":[[["u"],"Unknown","",0],[["v"],"Multipart item holdings","For something that is not a serial but takes several physical pieces, such as a set of volumes, a kit, or a score with its parts.",0],[["x"],"Single-part item holdings","For something whole in one physical piece, such as an ordinary book.",0],[["y"],"Serial item holdings","For a publication whose parts follow one another with no planned end. Before 1991 the code also covered multipart items.",0]],"codelists":[],"free":false,"hint":""},
"pos-07-08":{"place":"07-08","start":7,"stop":9,"label":"Undefined character positions","codes":[[[" "],"Undefined","",0]],"codelists":[],"free":false,"hint":""},
"pos-09":{"place":"09","start":9,"stop":10,"label":"Character coding scheme","codes":[[[" "],"MARC-8","The 8-bit character sets of MARC. Field 066 names any set used besides the default ones.",0],[["a"],"UCS/Unicode","The characters of ISO 10646, or Unicode, which MARC records exchange as UTF-8.",0]],"codelists":[],"free":false,"hint":""},
"pos-10":{"place":"10","start":10,"stop":11,"label":"Indicator count","codes":[[["2"],"Number of character positions used for indicators","",0]],"codelists":[],"free":false,"hint":""},
"pos-11":{"place":"11","start":11,"stop":12,"label":"Subfield code length","codes":[[["2"],"Number of character positions used for a subfield code","",0]],"codelists":[],"free":false,"hint":""},
"pos-12-16":{"place":"12-16","start":12,"stop":17,"label":"Base address of data","codes":[],"codelists":[],"free":true,"hint":"Holds five digits, or blanks outside ISO 2709."},
"pos-17":{"place":"17","start":17,"stop":18,"label":"Encoding level","codes":[[["1"],"Holdings level 1","Identifies the item, by 004 or a standard number for example, and the institution that holds it, in 852 $a.",0],[["2"],"Holdings level 2","Adds to level 1 the codes for acquisition status, retention, completeness and date of report in 008, and the physical form in 007 where it applies.",0],[["3"],"Holdings level 3","Adds to level 2 a summary of what is held, at the top level only, such as volumes and years.",0],[["4"],"Holdings level 4","Adds to level 2 a statement of what is held at every level of numbering and date, issue by issue or in ranges.",0],[["5"],"Holdings level 4 with piece designation","The detailed statement also gives the numbers of the physical pieces, such as barcodes, in a $p or in the text of 866-868.",0],[["m"],"Mixed level","The level varies, as when older holdings are summarized and current ones detailed. The first indicator of each 863-868 field then gives its own.",0],[["u"],"Unknown","",0],[["z"],"Other level","",0]],"codelists":[],"free":false,"hint":""},
"pos-18":{"place":"18","start":18,"stop":19,"label":"Item information in record","codes":[[[" "],"Undefined","",1],[["i"],"Item information","",0],[["n"],"No item information","",0]],"codelists":[],"free":false,"hint":""},
"pos-19":{"place":"19","start":19,"stop":20,"label":"Undefined character position","codes":[[[" "],"Undefined","",0]],"codelists":[],"free":false,"hint":""},
"pos-20":{"place":"20","start":20,"stop":21,"label":"Length of the length-of-field portion","codes":[[["4"],"Number of characters in the length-of-field portion of a directory entry","",0]],"codelists":[],"free":false,"hint":""},
"pos-21":{"place":"21","start":21,"stop":22,"label":"Length of the starting-character-position portion","codes":[[["5"],"Number of characters in the starting-character-position portion of a directory entry","",0]],"codelists":[],"free":false,"hint":""},
"pos-22":{"place":"22","start":22,"stop":23,"label":"Length of the implementation-defined portion","codes":[[["0"],"Number of characters in the implementation-defined portion of a directory entry","",0]],"codelists":[],"free":false,"hint":""},
"pos-23":{"place":"23","start":23,"stop":24,"label":"Undefined","codes":[[["0"],"Undefined","",0]],"codelists":[],"free":false,"hint":""},
},
codelists: {
},
};
