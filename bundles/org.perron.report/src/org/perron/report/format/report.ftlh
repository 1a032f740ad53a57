<#-- In a PDF, a long cell would otherwise squeeze its neighbours to a few letters a line. -->
<#function isUnbroken cell row>
  <#return paged && cell.text?length lte 45 && (row?size == 2 || row?size lte 6 && !cell.text?contains(" "))>
</#function>
<#macro table block>
  <div class="scroll<#if block.rows?size lte 6 || block.strips()?size gt 1 && block.rows?size lte 72> short</#if>">
  <#assign tableCount++>
  <p class="caption"><strong>Table ${tableCount}.</strong> ${block.title()}</p>
  <#assign strips = block.strips()>
  <#list strips as rows>
    <#if strips?size gt 1><div class="strip"></#if>
    <table<#if block.headings?size gt 9> class="wide"</#if>>
    <thead><tr><#list block.headings as cell><th scope="col"<#if cell.numeric> class="number<#if isUnbroken(cell, block.headings)> label</#if>"</#if>>${cell.text}</th></#list></tr></thead>
    <tbody>
    <#list rows as row>
      <tr><#list row as cell><#if cell?is_first><th scope="row"<#if cell.numeric> class="number"<#elseif isUnbroken(cell, row)> class="label"</#if>>${cell.text}</th><#else><td<#if cell.numeric> class="number<#if cell.text == "0"> zero</#if>"</#if><#if cell.heat gt 0> style="background:rgb(${(255 - 199 * cell.heat)?round},${(255 - 95 * cell.heat)?round},${(255 - 33 * cell.heat)?round})"</#if>>${cell.text}</td></#if></#list></tr>
    </#list>
    </tbody>
    </table>
    <#if strips?size gt 1></div></#if>
  </#list>
  </div>
</#macro>
<#macro figure figure>
  <#assign figureCount++>
  <#if paged>
    <#-- The page is 657 pixels wide: room for one diagram, or two charts. -->
    <#assign scale = [0.76, room / figure.picture.width(), 520 / figure.picture.height()]?min>
    <figure style="width:${[figure.picture.width() * scale, 311]?max}px">
    <object data-figure="${figureCount}" style="width:${figure.picture.width() * scale}px;height:${figure.picture.height() * scale}px"></object>
  <#else>
    <figure style="width:${figure.picture.width()}px">
    <#-- A wide diagram shrinks only while its text can be read, and then scrolls. -->
    <div class="scroll" role="img" aria-label="${figure.caption}"><div class="picture" style="--least:${(figure.picture.width() * 0.45)?round}px">${figure.picture.svg("f" + figureCount + "-")?no_esc}</div></div>
  </#if>
  <figcaption><strong>Figure ${figureCount}.</strong> ${figure.caption}</figcaption>
  </figure>
</#macro>
<#macro show block>
  <#switch block.kind()>
  <#on "Headline">
    <p class="headline"><strong>${block.figure}</strong> ${block.words}</p>
  <#on "Paragraph", "Method">
    <p>${block.text}</p>
  <#on "Conclusion">
    <ul class="conclusion"><li>${block.text}</li></ul>
  <#on "Reference">
    <p class="reference">${block.text}</p>
  <#on "Note">
    <p class="note">${block.text}</p>
  <#on "Warning">
    <p class="finding warning"><strong>Warning:</strong> ${block.text}</p>
  <#on "Facts">
    <table class="facts">
    <#list block.facts as fact>
      <tr><th scope="row">${fact.label}</th><td class="value">${fact.value}</td><td class="meaning">${fact.meaning}</td></tr>
    </#list>
    </table>
  <#on "Findings">
    <#list block.findings as finding>
      <p class="finding ${finding.severity().id()}${block.isConsequence(finding)?then(" consequence", "")}"><strong>${block.lead(finding)}: ${finding.rule.title}.</strong> ${finding.message()} <code>${finding.rule.id}</code></p>
    </#list>
  <#on "Table">
    <@table block/>
  <#on "Heading">
    <h3>${block.text}</h3>
  <#on "Equation">
    <p class="equation">${block.text}</p>
  <#on "Figures">
    <@figure block.figures()[0]/>
  </#switch>
</#macro>
<#macro contents>
  <nav>
  <h2>Contents</h2>
  <ol>
  <#list report.sections as section>
    <li><a href="#section-${section?counter}">${section.title}</a></li>
  </#list>
  </ol>
  </nav>
</#macro>
<#assign figureCount = 0 tableCount = 0>
<#if !paged><!DOCTYPE html></#if>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>${report.title}</title>
<style>
<#include "report.css" parse=false>
<#if paged><#include "paged.css" parse=false></#if>
</style>
<#if paged>
  <bookmarks><#list report.sections as section><bookmark name="${section.title}" href="#section-${section?counter}"/></#list></bookmarks>
</#if>
</head>
<body>
<#-- What runs at the foot of each page must come before the first. -->
<#if paged><footer>${report.colophon}</footer></#if>
<header>
<h1>${report.title}</h1>
<#list report.introduction as text>
  <p>${text}</p>
</#list>
</header>
<#list report.sections as section>
  <section id="section-${section?counter}">
  <h2>${section.title}</h2>
  <#list section.lines() as line>
    <#assign room = (line?size == 1)?then(640, 312)>
    <#if line?size == 1>
      <@show line[0]/>
    <#else>
      <div class="pair"><#list line as block><div class="half"><@show block/></div></#list></div>
    </#if>
  </#list>
  </section>
  <#-- The summary comes first, since many read no further. -->
  <#if section?is_first && report.hasContents()><@contents/></#if>
</#list>
<#if !paged><footer>${report.colophon}</footer></#if>
</body>
</html>
