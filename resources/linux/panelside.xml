<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-panelside-project">
    <comment>Panelside project</comment>
    <comment xml:lang="zh_CN">Panelside 项目</comment>
    <sub-class-of type="application/json"/>
    <icon name="panelside"/>
    <glob pattern="*.panelside"/>
  </mime-type>
</mime-info>
