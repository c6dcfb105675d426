<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="inlineStr"><is><r><t>Address</t></r></is></c></row>
<row r="2"><c t="str"><f>A1</f><v>a</v></c><c><v>4.0001E4</v></c></row><row><c r="B3" t="b"><v>1</v></c></row></sheetData>
<mergeCells><mergeCell ref="A2:A3"/></mergeCells></worksheet>
