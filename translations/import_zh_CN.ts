<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>The list has no registers.</source>
        <translation>列表中没有寄存器。</translation>
    </message>
    <message>
        <source>The columns for name and address were not found. Head them “Name” and “Address”, or choose them in the import window.</source>
        <translation>未找到名称列和地址列。请将表头写为“名称”和“地址”，或在导入窗口中指定。</translation>
    </message>
    <message>
        <source>Columns {first} and {second} have been given the same meaning.</source>
        <translation>第 {first} 列和第 {second} 列被指定了相同的含义。</translation>
    </message>
    <message>
        <source>Line {line}: {cause}</source>
        <translation>第 {line} 行：{cause}</translation>
    </message>
    <message>
        <source>The name is missing.</source>
        <translation>缺少名称。</translation>
    </message>
    <message>
        <source>“{value}” cannot be a name, since it reads as a raw address.</source>
        <translation>“{value}”会被当作原始地址，不能用作名称。</translation>
    </message>
    <message>
        <source>It has more cells than the header. A cell that contains a comma needs quotation marks.</source>
        <translation>单元格数量多于表头。含逗号的单元格需要加引号。</translation>
    </message>
    <message>
        <source>“{value}” is no address, or lies beyond the last one.</source>
        <translation>“{value}”不是有效地址，或超出了地址范围。</translation>
    </message>
    <message>
        <source>“{value}” is no Modicon reference such as 40001, which is how this list&apos;s addresses are read.</source>
        <translation>此列表的地址按 Modicon 地址（如 40001）解读，而“{value}”不是这种地址。</translation>
    </message>
    <message>
        <source>The address {value} does not lie in the row&apos;s table, {table}.</source>
        <translation>地址 {value} 不在该行指定的数据区 {table} 内。</translation>
    </message>
    <message>
        <source>It spans {value} addresses, but {type} takes {count}.</source>
        <translation>该行占 {value} 个地址，而 {type} 占 {count} 个。</translation>
    </message>
    <message>
        <source>“{value}” names no table. Use coil, discrete input, input or holding.</source>
        <translation>“{value}”不是有效的数据区。请使用线圈、离散输入、输入寄存器或保持寄存器。</translation>
    </message>
    <message>
        <source>“{value}” is no known data type. Use one such as BOOL, UINT16, INT32, FLOAT32 or STRING(10).</source>
        <translation>“{value}”不是已知的数据类型。请使用 BOOL、UINT16、INT32、FLOAT32、STRING(10) 等。</translation>
    </message>
    <message>
        <source>The address is a coil or discrete input, which cannot hold a {value}.</source>
        <translation>该地址是线圈或离散输入，不能存放 {value}。</translation>
    </message>
    <message>
        <source>“{value}” under “{column}” is no usable number.</source>
        <translation>“{column}”列中的“{value}”不是可用的数字。</translation>
    </message>
    <message>
        <source>“{value}” may have decimals or thousands. Write it without the separator or with another number of decimals.</source>
        <translation>“{value}”中的分隔符可能是小数点，也可能是千位分隔符。请去掉分隔符或改变小数位数。</translation>
    </message>
    <message>
        <source>The minimum is above the maximum.</source>
        <translation>最小值大于最大值。</translation>
    </message>
    <message>
        <source>“{value}” is no access right. Use R, RW or W.</source>
        <translation>“{value}”不是有效的读写属性。请使用只读、读写或只写。</translation>
    </message>
    <message>
        <source>Columns that are not used: {columns}.</source>
        <translation>未使用的列：{columns}。</translation>
    </message>
    <message>
        <source>The list names no table, so numbers are taken for holding registers and bits for coils.</source>
        <translation>列表未指明数据区，因此数值按保持寄存器、位按线圈处理。</translation>
    </message>
    <message>
        <source>The list has no access rights, so every point is read-only.</source>
        <translation>列表没有读写属性，因此所有点位均为只读。</translation>
    </message>
    <message>
        <source>Another device type already has the id “{id}”.</source>
        <translation>已有其他设备类型使用了 ID“{id}”。</translation>
    </message>
    <message>
        <source>The address is missing.</source>
        <translation>缺少地址。</translation>
    </message>
    <message>
        <source>“{value}” is no answer to “{key}”. Possible answers: {values}</source>
        <translation>“{value}”不是“{key}”的有效答案。可选答案：{values}</translation>
    </message>
    <message>
        <source>This list has no question or column “{key}”.</source>
        <translation>此寄存器表没有名为“{key}”的问题或列。</translation>
    </message>
    <message>
        <source>It is no workbook that can be read: it is damaged, or protected by a password. Save it anew as .xlsx or CSV.</source>
        <translation>无法读取此工作簿：文件已损坏或受密码保护。请重新另存为 .xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>The workbook is too large. The limits are {size} MB unpacked, {sheets} sheets, {cells} cells and a nesting of {depth}.</source>
        <translation>工作簿过大。上限为解压后 {size} MB、{sheets} 个工作表、{cells} 个单元格、嵌套 {depth} 层。</translation>
    </message>
    <message>
        <source>This XML file (“{value}”) is no register list in a known format. Export the list as .xlsx or CSV.</source>
        <translation>此 XML 文件（“{value}”）不是已知格式的寄存器表。请将寄存器表导出为 .xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>Line {line} gives no point. {cause}</source>
        <translation>第 {line} 行不生成点位。{cause}</translation>
    </message>
    <message>
        <source>As {type} it takes {count} registers, but the next row starts inside them.</source>
        <translation>按 {type} 需占 {count} 个寄存器，但下一行的地址落在其中。</translation>
    </message>
    <message>
        <source>The text&apos;s length is missing, or is more than one request can read.</source>
        <translation>字符串长度缺失，或超出一次请求可读取的长度。</translation>
    </message>
    <message>
        <source>“{value}” is no usable bit. Bits are 0 to 15 of one register.</source>
        <translation>“{value}”不是可用的位号。位号为单个寄存器内的 0 至 15。</translation>
    </message>
    <message>
        <source>“{value}” is no usable scale, nor a point of this list that holds a power of ten.</source>
        <translation>“{value}”不是可用的系数，也不是本表中保存 10 的幂次的点位。</translation>
    </message>
    <message>
        <source>Its scale is {scale}, but its unit says {step}.</source>
        <translation>其系数为 {scale}，但单位中写的是 {step}。</translation>
    </message>
    <message>
        <source>It is marked as writable, but inputs and input registers cannot be written.</source>
        <translation>该行标为可写，但离散输入和输入寄存器不可写入。</translation>
    </message>
    <message>
        <source>The prerequisite “{value}” names no point of this list, or no value of it.</source>
        <translation>前提条件“{value}”中的点位或数值在本表中不存在。</translation>
    </message>
    <message>
        <source>The heading of the group “{value}”.</source>
        <translation>分组“{value}”的标题。</translation>
    </message>
    <message>
        <source>A comment, or a row that is switched off.</source>
        <translation>注释或已停用的行。</translation>
    </message>
    <message>
        <source>A remark without an address.</source>
        <translation>没有地址的说明。</translation>
    </message>
    <message>
        <source>It continues the row above.</source>
        <translation>上一行的续行。</translation>
    </message>
    <message>
        <source>A further word of the value above.</source>
        <translation>上一数值的后续字。</translation>
    </message>
    <message>
        <source>Reserved.</source>
        <translation>保留。</translation>
    </message>
    <message>
        <source>An address without a name.</source>
        <translation>没有名称的地址。</translation>
    </message>
    <message>
        <source>It belongs to unit {value}.</source>
        <translation>该行属于站号 {value}。</translation>
    </message>
    <message>
        <source>Rows of this type are left out.</source>
        <translation>此类型的行不导入。</translation>
    </message>
    <message>
        <source>Rows without a data type are taken for 16-bit numbers, signed where a limit is negative.</source>
        <translation>没有数据类型的行按 16 位数处理；限值为负时按有符号数处理。</translation>
    </message>
    <message>
        <source>Registers are divided by “{column}”, as the list&apos;s ranges or units show.</source>
        <translation>根据寄存器表中的范围或单位，寄存器值需除以“{column}”。</translation>
    </message>
    <message>
        <source>Which sheet holds the device&apos;s registers?</source>
        <translation>设备的寄存器在哪个工作表中？</translation>
    </message>
    <message>
        <source>{value} (rows: {count})</source>
        <translation>{value}（共 {count} 行）</translation>
    </message>
    <message>
        <source>Does column {column}, which starts with {value}, hold the addresses?</source>
        <translation>第 {column} 列（首项为 {value}）是地址吗？</translation>
    </message>
    <message>
        <source>Yes, these are the addresses</source>
        <translation>是，这是地址</translation>
    </message>
    <message>
        <source>No, it is something else</source>
        <translation>不是，是其他内容</translation>
    </message>
    <message>
        <source>The list covers several Modbus units. Which is this device?</source>
        <translation>寄存器表包含多个站号。本设备是哪一个？</translation>
    </message>
    <message>
        <source>Unit {value} (rows: {count})</source>
        <translation>站号 {value}（共 {count} 行）</translation>
    </message>
    <message>
        <source>Take every row</source>
        <translation>导入所有行</translation>
    </message>
    <message>
        <source>As sent on the wire, counted from 0</source>
        <translation>报文地址，从 0 起算</translation>
    </message>
    <message>
        <source>As sent on the wire, in hexadecimal</source>
        <translation>报文地址，十六进制</translation>
    </message>
    <message>
        <source>Counted from 1</source>
        <translation>从 1 起算</translation>
    </message>
    <message>
        <source>References: 40001 is holding register 0</source>
        <translation>Modicon 地址：40001 即保持寄存器 0</translation>
    </message>
    <message>
        <source>References: 40000 is holding register 0</source>
        <translation>Modicon 地址：40000 即保持寄存器 0</translation>
    </message>
    <message>
        <source>40001 plus the wire address, even past 49999</source>
        <translation>40001 加报文地址，可超过 49999</translation>
    </message>
    <message>
        <source>{cause}; holding registers</source>
        <translation>{cause}；保持寄存器</translation>
    </message>
    <message>
        <source>{cause}; input registers</source>
        <translation>{cause}；输入寄存器</translation>
    </message>
    <message>
        <source>The addresses are offsets within a SunSpec model. Where does it start on the device?</source>
        <translation>这些地址是 SunSpec 模型内的偏移量。该模型在设备中从哪里开始？</translation>
    </message>
    <message>
        <source>At wire address {value}</source>
        <translation>报文地址 {value}</translation>
    </message>
    <message>
        <source>Rows without a data type have room for {count} registers. What do they hold?</source>
        <translation>没有数据类型的行各占 {count} 个寄存器。其中是什么数据？</translation>
    </message>
    <message>
        <source>Leave these rows out</source>
        <translation>不导入这些行</translation>
    </message>
    <message>
        <source>Are rows such as “{first}” and “{second}” the two words of one value?</source>
        <translation>“{first}”和“{second}”这样的行是同一数值的两个字吗？</translation>
    </message>
    <message>
        <source>No, keep them apart</source>
        <translation>不是，分别导入</translation>
    </message>
    <message>
        <source>What does the number in “{value}” count?</source>
        <translation>“{value}”中的数字表示什么？</translation>
    </message>
    <message>
        <source>Characters, two to a register</source>
        <translation>字符数，每个寄存器两个字符</translation>
    </message>
    <message>
        <source>The number of registers</source>
        <translation>寄存器个数</translation>
    </message>
    <message>
        <source>How does the column “{column}” turn a register into its value?</source>
        <translation>如何用“{column}”列把寄存器值换算为实际值？</translation>
    </message>
    <message>
        <source>The register is multiplied by it</source>
        <translation>寄存器值乘以该数</translation>
    </message>
    <message>
        <source>The register is divided by it</source>
        <translation>寄存器值除以该数</translation>
    </message>
    <message>
        <source>It is a power of ten: -1 means 0.1</source>
        <translation>它是 10 的幂次：-1 表示 0.1</translation>
    </message>
    <message>
        <source>It counts decimals: 1 means 0.1</source>
        <translation>它是小数位数：1 表示 0.1</translation>
    </message>
    <message>
        <source>Not at all: it means something else</source>
        <translation>不参与换算：它另有含义</translation>
    </message>
    <message>
        <source>Some rows speak of a step such as 0.1 or “x10” only in their text (rows: {count}). Does it scale the value?</source>
        <translation>有些行只在文字中提到 0.1 或“x10”之类的分辨率（共 {count} 行）。要按它换算吗？</translation>
    </message>
    <message>
        <source>Yes, the register counts in those steps</source>
        <translation>是，寄存器按该分辨率计数</translation>
    </message>
    <message>
        <source>No, the register is the value</source>
        <translation>不，寄存器值就是实际值</translation>
    </message>
    <message>
        <source>How does the column “{column}” shift the value?</source>
        <translation>“{column}”列如何使数值偏移？</translation>
    </message>
    <message>
        <source>It is added after scaling</source>
        <translation>乘系数后加上</translation>
    </message>
    <message>
        <source>It is subtracted after scaling</source>
        <translation>乘系数后减去</translation>
    </message>
    <message>
        <source>It is added before scaling</source>
        <translation>乘系数前加上</translation>
    </message>
    <message>
        <source>It is subtracted before scaling</source>
        <translation>乘系数前减去</translation>
    </message>
    <message>
        <source>Values, in the point&apos;s unit</source>
        <translation>实际值，使用点位的单位</translation>
    </message>
    <message>
        <source>Register counts, before scaling</source>
        <translation>寄存器原始值，未乘系数</translation>
    </message>
    <message>
        <source>In which order does the device send the words of 32- and 64-bit values?</source>
        <translation>设备按什么顺序发送 32 位和 64 位数值的各个字？</translation>
    </message>
    <message>
        <source>Which word order does this vendor mean by “{value}”?</source>
        <translation>该厂家所说的“{value}”是哪种字顺序？</translation>
    </message>
    <message>
        <source>ABCD: high word first</source>
        <translation>ABCD：高字在前</translation>
    </message>
    <message>
        <source>CDAB: low word first</source>
        <translation>CDAB：低字在前</translation>
    </message>
    <message>
        <source>BADC: high word first, bytes swapped</source>
        <translation>BADC：高字在前，字节交换</translation>
    </message>
    <message>
        <source>DCBA: low word first, bytes swapped</source>
        <translation>DCBA：低字在前，字节交换</translation>
    </message>
    <message>
        <source>{cause}; coils</source>
        <translation>{cause}；线圈</translation>
    </message>
    <message>
        <source>It has the same address as “{value}”, and the list does not say which bits or which table is its own.</source>
        <translation>它与“{value}”的地址相同，而列表未说明它属于哪些位或哪个数据区。</translation>
    </message>
    <message>
        <source>In an .xls file from before Excel 97, cells with formulas and the rest of merged cells read as empty. If the list has any, save it as .xlsx.</source>
        <translation>在早于 Excel 97 的 .xls 文件中，含公式的单元格和合并单元格的其余部分会读为空。如果列表中有这类单元格，请另存为 .xlsx。</translation>
    </message>
    <message>
        <source>A scale of “{value}” is read as 1. Such rows: {count}, the first on line {line}.</source>
        <translation>系数“{value}”按 1 处理。此类行共 {count} 行，第一处在第 {line} 行。</translation>
    </message>
    <message>
        <source>Can the points marked “{value}” be read too?</source>
        <translation>标为“{value}”的点位是否也可读取？</translation>
    </message>
    <message>
        <source>Yes, they are read and written</source>
        <translation>是，可读可写</translation>
    </message>
    <message>
        <source>No, they are only written</source>
        <translation>否，只写</translation>
    </message>
    <message>
        <source>Unsigned, {bits} bits ({type})</source>
        <translation>{bits} 位无符号整数（{type}）</translation>
    </message>
    <message>
        <source>Signed, {bits} bits ({type})</source>
        <translation>{bits} 位有符号整数（{type}）</translation>
    </message>
    <message>
        <source>Floating point, {bits} bits ({type})</source>
        <translation>{bits} 位浮点数（{type}）</translation>
    </message>
    <message>
        <source>Text of characters</source>
        <translation>字符串</translation>
    </message>
    <message>
        <source>One bit, on or off</source>
        <translation>开关量（1 位）</translation>
    </message>
    <message>
        <source>{cause} in steps of {scale}</source>
        <translation>{cause}，分辨率 {scale}</translation>
    </message>
    <message>
        <source>Points marked “{value}” are taken for write-only.</source>
        <translation>标记为“{value}”的点按只写处理。</translation>
    </message>
    <message>
        <source>A row whose access or limit is not understood stays read-only. Such rows: {count}, the first on line {line} (“{value}”).</source>
        <translation>无法识别读写权限或限值的行保持只读。此类行共 {count} 行，第一处在第 {line} 行（“{value}”）。</translation>
    </message>
    <message>
        <source>{cause}; 3xxxx are inputs</source>
        <translation>{cause}；3xxxx 为输入寄存器</translation>
    </message>
    <message>
        <source>Some rows of the type “{value}” may be negative, by their limits or texts (rows: {count}). What do they hold?</source>
        <translation>从限值或文字看，部分“{value}”类型的行可能为负（行数：{count}）。它们是什么类型？</translation>
    </message>
    <message>
        <source>Yes. {cause}</source>
        <translation>是。{cause}</translation>
    </message>
    <message>
        <source>Yes, and “x10” multiplies the register</source>
        <translation>是，且“x10”表示寄存器值乘以 10</translation>
    </message>
    <message>
        <source>Some whole numbers have limits with decimals, but no scale (rows: {count}). Does 99.9 mean steps of 0.1?</source>
        <translation>部分整数的限值带小数，却没有系数（行数：{count}）。99.9 是否表示以 0.1 为单位？</translation>
    </message>
    <message>
        <source>A note speaks of a step: “{value}”. Which rows without a scale does it apply to?</source>
        <translation>有一条注释提到系数：“{value}”。它适用于哪些没有系数的行？</translation>
    </message>
    <message>
        <source>Every number</source>
        <translation>所有数值</translation>
    </message>
    <message>
        <source>Those with a unit</source>
        <translation>有单位的行</translation>
    </message>
    <message>
        <source>The temperatures</source>
        <translation>仅温度</translation>
    </message>
    <message>
        <source>Does the register count in steps such as {value}?</source>
        <translation>寄存器是否以 {value} 这样的步长计数？</translation>
    </message>
    <message>
        <source>Some floating-point values have a step or resolution (rows: {count}). Does it scale the value?</source>
        <translation>部分浮点数带有步长或分辨率（行数：{count}）。它是否用于换算数值？</translation>
    </message>
    <message>
        <source>Some rows speak of an offset only in their text (rows: {count}). How does it shift the value?</source>
        <translation>部分行仅在文字中提到偏移量（行数：{count}）。它如何作用于数值？</translation>
    </message>
    <message>
        <source>It is one of a few rows that would need a further question: {cause}</source>
        <translation>它属于少数还需要再回答一个问题的行：{cause}</translation>
    </message>
    <message>
        <source>This part of the list is left out.</source>
        <translation>列表的这一部分已略去。</translation>
    </message>
    <message>
        <source>The list has several tables with the same addresses. Which starts with “{value}” on line {line}?</source>
        <translation>列表中有多张地址重复的表。从第 {line} 行“{value}”开始的是哪一种？</translation>
    </message>
    <message>
        <source>Input registers (function 04)</source>
        <translation>输入寄存器（功能码 04）</translation>
    </message>
    <message>
        <source>Holding registers (function 03)</source>
        <translation>保持寄存器（功能码 03）</translation>
    </message>
    <message>
        <source>Discrete inputs (function 02)</source>
        <translation>离散输入（功能码 02）</translation>
    </message>
    <message>
        <source>Coils (function 01)</source>
        <translation>线圈（功能码 01）</translation>
    </message>
    <message>
        <source>Rows of the type “{value}” have room for only one register. What do they hold?</source>
        <translation>“{value}”类型的行只占一个寄存器。它们是什么类型？</translation>
    </message>
    <message>
        <source>What each row shows by its length, sign, unit and name; leave out the rest</source>
        <translation>按各行的长度、符号、单位和名称判断；无法判断的行不导入</translation>
    </message>
    <message>
        <source>The row does not show its data type.</source>
        <translation>无法从该行判断数据类型。</translation>
    </message>
    <message>
        <source>Does column {column} hold Modbus function codes?</source>
        <translation>第 {column} 列是 Modbus 功能码吗？</translation>
    </message>
    <message>
        <source>Yes: 3 is a holding register, and 4 an input register</source>
        <translation>是：3 为保持寄存器，4 为输入寄存器</translation>
    </message>
    <message>
        <source>No, do not use this column</source>
        <translation>否，不使用此列</translation>
    </message>
    <message>
        <source>Some rows without a data type may fall below zero, such as “{value}”. Which are signed?</source>
        <translation>有些没有数据类型的行可能小于零，例如“{value}”。哪些是有符号数？</translation>
    </message>
    <message>
        <source>Temperatures, currents, powers, corrections and the like (i16)</source>
        <translation>温度、电流、功率、修正值等（i16）</translation>
    </message>
    <message>
        <source>Only the temperatures</source>
        <translation>仅温度</translation>
    </message>
    <message>
        <source>None of them (u16)</source>
        <translation>都不是（u16）</translation>
    </message>
    <message>
        <source>Every number that does not show otherwise</source>
        <translation>所有未另作说明的数值</translation>
    </message>
    <message>
        <source>Signed numbers</source>
        <translation>有符号数</translation>
    </message>
    <message>
        <source>Unsigned numbers</source>
        <translation>无符号数</translation>
    </message>
    <message>
        <source>Whole numbers, signed where a row may be negative</source>
        <translation>整数；可能为负的行取有符号数</translation>
    </message>
    <message>
        <source>Some rows speak of BCD only in their text (rows: {count}). How are they coded?</source>
        <translation>有些行只在文字中提到 BCD（共 {count} 行）。它们如何编码？</translation>
    </message>
    <message>
        <source>BCD: 0x0630 is 630</source>
        <translation>BCD：0x0630 即 630</translation>
    </message>
    <message>
        <source>As plain numbers: 0x0630 is 1584</source>
        <translation>普通数值：0x0630 即 1584</translation>
    </message>
    <message>
        <source>Unsigned, signed or floating point, as each row shows</source>
        <translation>按各行所示取无符号、有符号或浮点</translation>
    </message>
    <message>
        <source>Part of another table, such as one of bits or error codes.</source>
        <translation>属于另一张表，例如位定义表或故障代码表。</translation>
    </message>
    <message>
        <source>A row whose scale is not understood shows the plain register and stays read-only. Such rows: {count}, the first on line {line} (“{value}”).</source>
        <translation>无法理解其系数的行显示寄存器原值，并保持只读。此类行共 {count} 行，第一行在第 {line} 行（“{value}”）。</translation>
    </message>
    <message>
        <source>Some values take their power of ten from the scale factor of the same name. Such rows: {count}, the first on line {line} (“{value}”).</source>
        <translation>部分数值的 10 的幂取自同名的比例因子。此类行共 {count} 行，第一行在第 {line} 行（“{value}”）。</translation>
    </message>
    <message>
        <source>The list does not say which values some scale factors belong to, so those values are not scaled. Such factors: {count}, the first on line {line} (“{value}”).</source>
        <translation>列表未说明部分比例因子属于哪些数值，因此这些数值未作换算。此类因子共 {count} 个，第一个在第 {line} 行（“{value}”）。</translation>
    </message>
    <message>
        <source>Line {line} lists the same point for writing, and gives it.</source>
        <translation>第 {line} 行把同一点位列为可写，点位由该行给出。</translation>
    </message>
    <message>
        <source>Yes: add it to each address</source>
        <translation>是：把它加到每个地址上</translation>
    </message>
    <message>
        <source>Yes: it is a page of 256 registers</source>
        <translation>是：它是页号，每页 256 个寄存器</translation>
    </message>
    <message>
        <source>Limits may be values or register counts. Only what both readings allow can be written, and a row where that is nothing stays read-only. Rows with such limits: {count}, the first on line {line}.</source>
        <translation>上下限可能是实际值，也可能是寄存器原始值。只能写入两种理解都允许的值；没有这种值的行保持只读。带这种上下限的行数：{count}，第一处在第 {line} 行。</translation>
    </message>
    <message>
        <source>Some units hold a factor such as {value} (rows: {count}). What does it do to the register?</source>
        <translation>有些单位中带有 {value} 这样的系数（行数：{count}）。它如何作用于寄存器值？</translation>
    </message>
    <message>
        <source>Not known: allow only what both readings allow</source>
        <translation>不确定：只允许两种理解都允许的值</translation>
    </message>
    <message>
        <source>A header or a dividing line.</source>
        <translation>表头或分隔线。</translation>
    </message>
    <message>
        <source>Which register does the list mean by the address “{value}”?</source>
        <translation>寄存器表中的地址“{value}”指的是哪个寄存器？</translation>
    </message>
    <message>
        <source>{cause}; inputs, if read-only</source>
        <translation>{cause}；只读的行属于输入寄存器</translation>
    </message>
    <message>
        <source>What does the vendor mean by the data type “{value}” (rows: {count})?</source>
        <translation>厂家的数据类型“{value}”指什么（共 {count} 行）？</translation>
    </message>
    <message>
        <source>Rows of the type “{value}” have room for {count} registers. What do they hold?</source>
        <translation>“{value}”类型的行各占 {count} 个寄存器。其中是什么数据？</translation>
    </message>
    <message>
        <source>Some rows name a data type only in their text (rows: {count}). What do they hold? The text suggests: {cause}</source>
        <translation>有些行只在文字中提到数据类型（共 {count} 行）。其中是什么数据？从文字看是：{cause}</translation>
    </message>
    <message>
        <source>No, it is set in steps of 0.5 but counts in 0.1</source>
        <translation>否，按 0.5 设定，但寄存器按 0.1 计数</translation>
    </message>
    <message>
        <source>Are the list&apos;s limits given in the point&apos;s unit, or as the register holds them?</source>
        <translation>表中的上下限是实际值，还是寄存器原始值？</translation>
    </message>
    <message>
        <source>Do the addresses count from “{value}”, and from the other numbers of that column?</source>
        <translation>地址是从“{value}”及该列的其他数值算起的吗？</translation>
    </message>
</context>
<context>
    <name>ImportVerb</name>
    <message>
        <source>The device answers %1=%2, and refuses every other option.</source>
        <translation>设备对 %1=%2 有应答，并拒绝其他所有选项。</translation>
    </message>
    <message>
        <source>--out would overwrite the list itself.</source>
        <translation>--out 会覆盖寄存器表文件本身。</translation>
    </message>
    <message>
        <source>Open questions: %1. Nothing is saved until each has its --answer.</source>
        <translation>待回答的问题：%1 个。用 --answer 全部回答后才会保存。</translation>
    </message>
    <message>
        <source>Save the points as a profile, once no question is open.</source>
        <translation>没有待回答的问题时，将点位保存为配置文件。</translation>
    </message>
    <message>
        <source>The Modbus address of the device to read for evidence. Default: 1.</source>
        <translation>用于读取验证的设备站号。默认：1。</translation>
    </message>
    <message>
        <source>Read a vendor&apos;s register list, and ask what it leaves open.</source>
        <translation>读取厂家寄存器表，并询问其中未确定之处。</translation>
    </message>
    <message>
        <source>Say which is which by their numbers, as in: --answer column.1=name --answer column.2=address</source>
        <translation>请用列号指明，例如：--answer column.1=name --answer column.2=address</translation>
    </message>
</context>
<context>
    <name>ListOptionText</name>
    <message>
        <source>Answers a question about the list. May be repeated.</source>
        <translation>回答关于寄存器表的一个问题。可重复使用。</translation>
    </message>
    <message>
        <source>How the list counts: wire, hex, from-1 or modicon. Default: detected.</source>
        <translation>寄存器表的地址写法：wire、hex、from-1 或 modicon。默认自动识别。</translation>
    </message>
    <message>
        <source>The list&apos;s encoding, such as GB18030. Default: detected.</source>
        <translation>寄存器表的编码，例如 GB18030。默认自动识别。</translation>
    </message>
    <message>
        <source>--addresses takes wire, hex, from-1 or modicon, not “%1”.</source>
        <translation>--addresses 应为 wire、hex、from-1 或 modicon，而不是“%1”。</translation>
    </message>
    <message>
        <source>--answer takes KEY=VALUE, not “%1”.</source>
        <translation>--answer 的格式为 KEY=VALUE，而不是“%1”。</translation>
    </message>
    <message>
        <source>“%1” is given two different answers.</source>
        <translation>“%1”有两个不同的答案。</translation>
    </message>
    <message>
        <source>The file is read as %1. If its names look wrong, give --encoding.</source>
        <translation>文件按 %1 编码读取。若名称显示为乱码，请用 --encoding 指定编码。</translation>
    </message>
</context>
<context>
    <name>ListText</name>
    <message>
        <source>Coil %1</source>
        <translation>线圈 %1</translation>
    </message>
    <message>
        <source>Discrete input %1</source>
        <translation>离散输入 %1</translation>
    </message>
    <message>
        <source>Input register %1</source>
        <translation>输入寄存器 %1</translation>
    </message>
    <message>
        <source>Holding register %1</source>
        <translation>保持寄存器 %1</translation>
    </message>
    <message>
        <source>bit %1</source>
        <translation>位 %1</translation>
    </message>
    <message>
        <source>text of %1 characters</source>
        <translation>%1 个字符的字符串</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>writable</source>
        <translation>读写</translation>
    </message>
    <message>
        <source>write-only</source>
        <translation>只写</translation>
    </message>
    <message>
        <source>%1 choices</source>
        <translation>%1 个选项</translation>
    </message>
    <message>
        <source>named bits: %1</source>
        <translation>%1 个命名位</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>no valid value</source>
        <translation>无有效值</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>被拒绝</translation>
    </message>
    <message>
        <source>no reply</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>on/off</source>
        <translation>开关量</translation>
    </message>
    <message>
        <source>%1-bit float</source>
        <translation>%1 位浮点数</translation>
    </message>
    <message>
        <source>signed %1-bit</source>
        <translation>%1 位有符号</translation>
    </message>
    <message>
        <source>unsigned %1-bit</source>
        <translation>%1 位无符号</translation>
    </message>
    <message>
        <source>%1, at address %2</source>
        <translation>%1，地址 %2</translation>
    </message>
    <message>
        <source>%1, at addresses %2–%3</source>
        <translation>%1，地址 %2–%3</translation>
    </message>
    <message>
        <source>polled, and read back after a write</source>
        <translation>参与轮询，写入后回读</translation>
    </message>
    <message>
        <source>never read</source>
        <translation>从不读取</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>第 %1 列</translation>
    </message>
    <message>
        <source>Column %1, “%2”</source>
        <translation>第 %1 列“%2”</translation>
    </message>
    <message>
        <source>stays read-only</source>
        <translation>保持只读</translation>
    </message>
    <message>
        <source>%1 would be read as %2</source>
        <translation>若为 %1，则读作 %2</translation>
    </message>
    <message>
        <source>%1 would be sent as %2</source>
        <translation>若为 %1，则发送 %2</translation>
    </message>
    <message>
        <source>%1; now %2</source>
        <translation>%1；当前值 %2</translation>
    </message>
</context>
<context>
    <name>MapOption</name>
    <message>
        <source>--map describes the device, so it does not go with --device %1.</source>
        <translation>--map 已描述了设备，不能与 --device %1 同时使用。</translation>
    </message>
    <message>
        <source>%1 Guessed: %2. To confirm it, give --answer %3; the verb import shows the other answers.</source>
        <translation>%1 推测为：%2。如需确认，请加 --answer %3；import 命令可列出其他答案。</translation>
    </message>
    <message>
        <source>The device&apos;s register list (workbook, CSV or TSV), or its JSON profile.</source>
        <translation>设备的寄存器表（工作簿、CSV 或 TSV）或 JSON 配置文件。</translation>
    </message>
    <message>
        <source>--answer, --addresses and --encoding go with --map.</source>
        <translation>--answer、--addresses 和 --encoding 须与 --map 一起使用。</translation>
    </message>
</context>
<context>
    <name>panelside::import::ImportDialog</name>
    <message>
        <source>Leave out the bad rows</source>
        <translation>跳过有错误的行</translation>
    </message>
    <message>
        <source>Import a register list</source>
        <translation>导入寄存器表</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Next: connection…</source>
        <translation>下一步：连接…</translation>
    </message>
    <message>
        <source>&amp;Open file…</source>
        <translation>打开文件(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Paste cells</source>
        <translation>粘贴单元格(&amp;P)</translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation>粘贴的单元格</translation>
    </message>
    <message>
        <source>Pasted list</source>
        <translation>粘贴的寄存器表</translation>
    </message>
    <message>
        <source>no file manager could show it</source>
        <translation>没有可用的文件管理器</translation>
    </message>
    <message>
        <source>&amp;Import register list…</source>
        <translation>导入寄存器表(&amp;I)…</translation>
    </message>
    <message>
        <source>Any other Modbus device, from its vendor&apos;s CSV file or spreadsheet.</source>
        <translation>根据厂家的 CSV 文件或电子表格添加其他 Modbus 设备。</translation>
    </message>
    <message>
        <source>Open the folder for own profiles</source>
        <translation>打开自定义配置文件夹</translation>
    </message>
    <message>
        <source>Next…</source>
        <translation>下一步…</translation>
    </message>
    <message>
        <source>Reading the device…</source>
        <translation>正在读取设备…</translation>
    </message>
    <message>
        <source>&amp;Show live values from the device…</source>
        <translation>显示设备当前值(&amp;S)…</translation>
    </message>
    <message>
        <source>Points: %1.</source>
        <translation>点位：%1 个。</translation>
    </message>
    <message>
        <source>Reading the list…</source>
        <translation>正在读取寄存器表…</translation>
    </message>
    <message>
        <source>Questions to answer: %1. Until then, the preview shows the likeliest reading.</source>
        <translation>待回答的问题：%1 个。回答之前，预览按最可能的解释显示。</translation>
    </message>
    <message>
        <source>Bad rows: %1.</source>
        <translation>有误的行：%1 行。</translation>
    </message>
    <message>
        <source>Every row could be read.</source>
        <translation>所有行均已读取。</translation>
    </message>
    <message>
        <source>Rows that hold no value: %1.</source>
        <translation>不含数值的行：%1 行。</translation>
    </message>
    <message>
        <source>The columns for name and address were not found. Choose them on the left.</source>
        <translation>未找到名称列和地址列。请在左侧选择。</translation>
    </message>
    <message>
        <source>Open the vendor&apos;s workbook or CSV file, or paste a table from a spreadsheet, PDF or web page.</source>
        <translation>打开厂家的工作簿或 CSV 文件，或粘贴从电子表格、PDF、网页中复制的表格。</translation>
    </message>
    <message>
        <source>Register lists (*.xlsx *.xlsm *.xls *.csv *.tsv *.txt *.md *.mbc *.mbs);;All files (*)</source>
        <translation>寄存器表 (*.xlsx *.xlsm *.xls *.csv *.tsv *.txt *.md *.mbc *.mbs);;所有文件 (*)</translation>
    </message>
</context>
<context>
    <name>panelside::import::ListPreviewModel</name>
    <message>
        <source>(not used)</source>
        <translation>（不使用）</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>数据区</translation>
    </message>
    <message>
        <source>Function code</source>
        <translation>功能码</translation>
    </message>
    <message>
        <source>Data type</source>
        <translation>数据类型</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>字顺序</translation>
    </message>
    <message>
        <source>Bit</source>
        <translation>位号</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>Divisor</source>
        <translation>除数</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小数位</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>偏移量</translation>
    </message>
    <message>
        <source>Unit</source>
        <comment>of measurement</comment>
        <translation>单位</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>读写</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Each column is read as:</source>
        <translation>各列的含义：</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>行号</translation>
    </message>
    <message>
        <source>Point, with its wire address</source>
        <translation>点位及其报文地址</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>第 %1 列</translation>
    </message>
    <message>
        <source>Second name</source>
        <translation>第二名称</translation>
    </message>
    <message>
        <source>Second address</source>
        <translation>第二地址</translation>
    </message>
    <message>
        <source>Last address</source>
        <translation>结束地址</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>No-value codes</source>
        <translation>无效值代码</translation>
    </message>
    <message>
        <source>Prerequisite</source>
        <translation>前提条件</translation>
    </message>
    <message>
        <source>Modbus unit</source>
        <translation>站号</translation>
    </message>
</context>
<context>
    <name>panelside::import::PlaceDialog</name>
    <message>
        <source>Unit</source>
        <translation>站号</translation>
    </message>
    <message>
        <source>Read the device</source>
        <translation>读取设备</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>站号(&amp;U)</translation>
    </message>
    <message>
        <source>A few of the list&apos;s registers are read. Nothing is written.</source>
        <translation>只读取寄存器表中的少量寄存器，不会写入。</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Link options</source>
        <translation>链路选项</translation>
    </message>
</context>
<context>
    <name>panelside::import::QuestionList</name>
    <message>
        <source>Questions about the list</source>
        <translation>关于寄存器表的问题</translation>
    </message>
    <message>
        <source>The device answers this one, and refuses the others.</source>
        <translation>设备对此项有应答，并拒绝其他各项。</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>All of these sheets</source>
        <translation>以上所有工作表</translation>
    </message>
    <message>
        <source>If the table starts elsewhere, or its cells run together, correct the header line or the separator above.</source>
        <translation>如果表格从别处开始，或各单元格连在一起，请在上方更正表头所在行或分隔符。</translation>
    </message>
    <message>
        <source>Show it in the list</source>
        <translation>在表中显示</translation>
    </message>
    <message>
        <source>Which column holds the names?</source>
        <translation>哪一列是名称？</translation>
    </message>
    <message>
        <source>Which column holds the addresses?</source>
        <translation>哪一列是地址？</translation>
    </message>
    <message>
        <source>Shown until you choose: %1</source>
        <translation>选择之前暂按此显示：%1</translation>
    </message>
</context>
<context>
    <name>panelside::import::ReadingForm</name>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>分隔符</translation>
    </message>
    <message>
        <source>Header on line</source>
        <translation>表头所在行</translation>
    </message>
    <message>
        <source>Addresses are</source>
        <translation>地址写法</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>制表符</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>分号</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>竖线</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>As on the wire, from 0</source>
        <translation>报文地址，从 0 开始</translation>
    </message>
    <message>
        <source>As on the wire, in hexadecimal</source>
        <translation>报文地址，十六进制</translation>
    </message>
    <message>
        <source>Counted from 1</source>
        <translation>从 1 起算</translation>
    </message>
    <message>
        <source>References: 40001 is register 0</source>
        <translation>Modicon 地址：40001 即寄存器 0</translation>
    </message>
    <message>
        <source>No header</source>
        <translation>无表头</translation>
    </message>
    <message>
        <source>Table, unless listed</source>
        <translation>未注明的寄存器类型</translation>
    </message>
    <message>
        <source>References: 40000 is register 0</source>
        <translation>Modicon 地址：40000 即寄存器 0</translation>
    </message>
    <message>
        <source>40001 plus the wire address</source>
        <translation>40001 加报文地址</translation>
    </message>
    <message>
        <source>Holding registers</source>
        <translation>保持寄存器</translation>
    </message>
    <message>
        <source>Input registers</source>
        <translation>输入寄存器</translation>
    </message>
    <message>
        <source>Coils</source>
        <translation>线圈</translation>
    </message>
    <message>
        <source>Inputs, if 3xxxx</source>
        <translation>3xxxx 为输入寄存器</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>空格</translation>
    </message>
    <message>
        <source>Input registers, if read-only</source>
        <translation>只读的行属于输入寄存器</translation>
    </message>
</context>
</TS>
