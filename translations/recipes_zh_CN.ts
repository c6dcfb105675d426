<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>PlantRecipes</name>
    <message>
        <source>save recipe %1</source>
        <translation>保存配方 %1</translation>
    </message>
    <message>
        <source>remove recipe %1</source>
        <translation>删除配方 %1</translation>
    </message>
</context>
<context>
    <name>RecipeVerb</name>
    <message>
        <source>Give --project alone to list the recipes, or with a recipe and one --name for each device.</source>
        <translation>只给出 --project 可列出配方；写入时请再给出配方名，并为每台设备给出一个 --name。</translation>
    </message>
    <message>
        <source>Program segments: %1</source>
        <translation>程控段数：%1</translation>
    </message>
    <message>
        <source>The project has no recipes.</source>
        <translation>项目中没有配方。</translation>
    </message>
    <message>
        <source>List a project&apos;s recipes, or write what differs from one to the named devices.</source>
        <translation>列出项目的配方，或将与配方不同的值写入指定设备。</translation>
    </message>
</context>
<context>
    <name>panelside::RecipeDialog</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Type of device</source>
        <translation>设备类型</translation>
    </message>
    <message>
        <source>Take the values &amp;from a device or a backup, or type them below</source>
        <translation>从设备或备份取值，或在下方输入(&amp;F)</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>配方</translation>
    </message>
    <message>
        <source>The recipe &amp;replaces the whole program</source>
        <translation>配方替换整套程控(&amp;R)</translation>
    </message>
    <message>
        <source>The recipe replaces the whole program</source>
        <translation>配方替换整套程控</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>New recipe</source>
        <translation>新建配方</translation>
    </message>
    <message>
        <source>Edit recipe</source>
        <translation>编辑配方</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>程控</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Type of device</source>
        <translation>设备类型(&amp;T)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Only the ticked values belong to the recipe.</source>
        <translation>只有勾选的数值属于配方。</translation>
    </message>
    <message>
        <source>Tick &amp;all settings</source>
        <translation>勾选全部设置(&amp;A)</translation>
    </message>
    <message>
        <source>Tick n&amp;one</source>
        <translation>全不选(&amp;O)</translation>
    </message>
    <message>
        <source>Type the segments, or paste them from a spreadsheet.</source>
        <translation>输入各段，或从电子表格粘贴。</translation>
    </message>
    <message>
        <source>No settings are known for this type of device.</source>
        <translation>这类设备没有已知的设置参数。</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>正在读取 %1…</translation>
    </message>
    <message>
        <source>These are the values of %1. Tick those that belong to the recipe.</source>
        <translation>以上是 %1 的数值。请勾选属于配方的项。</translation>
    </message>
    <message>
        <source>Correct it, or press Save again to go on without it.</source>
        <translation>请改正，或再按一次“保存”以忽略该值。</translation>
    </message>
</context>
<context>
    <name>panelside::RecipeModel</name>
    <message>
        <source>Point</source>
        <translation>点位</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Unit</source>
        <comment>of measurement</comment>
        <translation>单位</translation>
    </message>
</context>
<context>
    <name>panelside::RecipeSegments</name>
    <message>
        <source>Program segments</source>
        <translation>程控段</translation>
    </message>
    <message>
        <source>Target (°C)</source>
        <translation>目标值（°C）</translation>
    </message>
    <message>
        <source>Time (min)</source>
        <translation>时间（分钟）</translation>
    </message>
    <message>
        <source>Max. output (%)</source>
        <translation>输出限幅（%）</translation>
    </message>
</context>
<context>
    <name>panelside::RecipesPage</name>
    <message>
        <source>Recipes</source>
        <translation>配方</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>&amp;All devices of this type</source>
        <translation>此类型的所有设备(&amp;A)</translation>
    </message>
    <message>
        <source>All devices of this type</source>
        <translation>此类型的所有设备</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点位</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>新建(&amp;N)…</translation>
    </message>
    <message>
        <source>Ed&amp;it…</source>
        <translation>编辑(&amp;I)…</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>复制(&amp;U)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>删除(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Review and write…</source>
        <translation>核对并写入(&amp;R)…</translation>
    </message>
    <message>
        <source>Recipe %1</source>
        <translation>配方 %1</translation>
    </message>
    <message>
        <source>The project has no recipes.</source>
        <translation>项目中没有配方。</translation>
    </message>
    <message>
        <source>A recipe is a named set of values, with or without a program, for one device or many. Click New to make one from a device, from a backup or by typing.</source>
        <translation>配方是一组有名称的数值，可带程控，能写入一台或多台设备。单击“新建”，即可从设备、备份取值或直接输入。</translation>
    </message>
    <message>
        <source>The project has no device of this recipe&apos;s type.</source>
        <translation>项目中没有适用此配方的设备。</translation>
    </message>
    <message>
        <source>Segment %1</source>
        <translation>第 %1 段</translation>
    </message>
    <message>
        <source>%1 °C in %2 min, output up to %3 %</source>
        <translation>%2 分钟到 %1 °C，输出限幅 %3 %</translation>
    </message>
    <message>
        <source>All segments</source>
        <translation>所有段</translation>
    </message>
    <message>
        <source>Further segments</source>
        <translation>其余各段</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>清零</translation>
    </message>
</context>
</TS>
