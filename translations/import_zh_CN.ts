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
        <source>The name “{value}” is already used on line {line}.</source>
        <translation>名称“{value}”已在第 {line} 行使用。</translation>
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
        <source>“{value}”: only a BOOL in a register can name a bit, from 0 to 15.</source>
        <translation>“{value}”：只有寄存器中的 BOOL 才能指定位号（0 至 15）。</translation>
    </message>
    <message>
        <source>“{value}” does not settle the word order. Use ABCD, CDAB, BADC or DCBA.</source>
        <translation>“{value}”无法确定字顺序。请使用 ABCD、CDAB、BADC 或 DCBA。</translation>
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
        <source>The offset {value} cannot be applied: values are scaled, never shifted.</source>
        <translation>无法应用偏移量 {value}：数值只能按系数缩放，不能偏移。</translation>
    </message>
    <message>
        <source>“{value}” is no access right. Use R, RW or W.</source>
        <translation>“{value}”不是有效的读写属性。请使用只读、读写或只写。</translation>
    </message>
    <message>
        <source>It is marked “{value}”, but inputs and input registers cannot be written.</source>
        <translation>该行标为“{value}”，但离散输入和输入寄存器不可写。</translation>
    </message>
    <message>
        <source>Line {line} (“{value}”) is taken for a heading and gives no point.</source>
        <translation>第 {line} 行（“{value}”）被视为标题，不生成点位。</translation>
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
        <source>The list has no data types, so every register is taken for an unsigned 16-bit number.</source>
        <translation>列表没有数据类型，因此所有寄存器均按 16 位无符号数处理。</translation>
    </message>
    <message>
        <source>The list has no access rights, so every point is read-only.</source>
        <translation>列表没有读写属性，因此所有点位均为只读。</translation>
    </message>
    <message>
        <source>The addresses are taken as sent on the wire, since the list names their tables. They could also be Modicon references, where 40001 is register 0.</source>
        <translation>列表已指明数据区，因此地址按报文地址解读。它们也可能是 Modicon 地址（40001 即寄存器 0）。</translation>
    </message>
    <message>
        <source>Values are multiplied by “{column}”. Some vendors mean that they are divided by it.</source>
        <translation>数值将乘以“{column}”列。有些厂家的含义是除以该列。</translation>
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
        <source>The data type is missing.</source>
        <translation>缺少数据类型。</translation>
    </message>
</context>
<context>
    <name>MapOption</name>
    <message>
        <source>--addresses takes wire, hex, from-1 or modicon, not “%1”.</source>
        <translation>--addresses 应为 wire、hex、from-1 或 modicon，而不是“%1”。</translation>
    </message>
    <message>
        <source>The device&apos;s register list (CSV or TSV), or its JSON profile.</source>
        <translation>设备的寄存器表（CSV 或 TSV），或其 JSON 配置文件。</translation>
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
        <source>--addresses and --encoding go with --map.</source>
        <translation>--addresses 和 --encoding 需与 --map 一起使用。</translation>
    </message>
    <message>
        <source>--map describes the device, so it does not go with --device %1.</source>
        <translation>--map 已描述了设备，不能与 --device %1 同时使用。</translation>
    </message>
    <message>
        <source>The file is read as %1. If its names look wrong, give --encoding.</source>
        <translation>文件按 %1 编码读取。若名称显示为乱码，请用 --encoding 指定编码。</translation>
    </message>
</context>
<context>
    <name>panelside::import::ImportDialog</name>
    <message>
        <source>Open the vendor&apos;s list as CSV or text, or copy its cells in a spreadsheet and paste them.</source>
        <translation>打开厂家提供的 CSV 或文本格式寄存器表，或从电子表格复制单元格后粘贴。</translation>
    </message>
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
        <source>Register lists (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>寄存器表 (*.csv *.tsv *.txt);;所有文件 (*)</translation>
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
        <source>Save the workbook as CSV, or paste its cells.</source>
        <translation>请将工作簿另存为 CSV，或粘贴其中的单元格。</translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation>粘贴的单元格</translation>
    </message>
    <message>
        <source>Points: %1. Every row could be read.</source>
        <translation>共 %1 个点位。所有行均已识别。</translation>
    </message>
    <message>
        <source>Points: %1. Bad rows: %2.</source>
        <translation>共 %1 个点位，%2 行有错误。</translation>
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
        <source>A heading</source>
        <translation>标题行</translation>
    </message>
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
        <source>Word order, unless listed</source>
        <translation>字顺序（表中未注明时）</translation>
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
        <translation>从 1 开始</translation>
    </message>
    <message>
        <source>References: 40001 is register 0</source>
        <translation>Modicon 地址：40001 即寄存器 0</translation>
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
        <source>No header</source>
        <translation>无表头</translation>
    </message>
</context>
</TS>
