<#--
  Writes THIRD-PARTY.txt for a jar, from the POMs of the libraries in it. The licences' texts come
  with license-maven-plugin. A library with a licence or a holder that is missing here fails the build.
-->
<#-- MIT and BSD licences name their holder, whom no POM gives. These are from the libraries' sources. -->
<#assign holders = {
  "jts-core": {"years": "2016", "holder": "Vivid Solutions, Martin Davis and other contributors"},
  "ojalgo": {"years": "1997-2026", "holder": "Optimatika"},
  "jnacl": {"years": "2011", "holder": "Neil Alexander T."},
  "jupyter-jvm-basekernel": {"years": "2017", "holder": "Spencer Park"}
}>
<#assign withHolder = {"MIT": "mit", "BSD-2-Clause": "bsd_2", "EDL-1.0": "bsd_3"}>
<#-- The LGPL 3 is a supplement to the GPL 3. The MPL asks only for directions to its text and the source. -->
<#assign texts = {
  "Apache-2.0": ["apache_v2"],
  "EPL-1.0": ["epl_v1"],
  "EPL-2.0": ["epl_v2"],
  "LGPL-2.1": ["lgpl_v2_1"],
  "LGPL-3.0": ["lgpl_v3", "gpl_v3"],
  "MPL-2.0": []
}>
<#-- The EDL is the three-clause BSD licence with this name in its third clause. -->
<#assign organizationName = "Eclipse Foundation, Inc.">
<#assign rule = ""?left_pad(78, "=")>
This jar contains the libraries below, unchanged. Each stays under its own licence; where two are
named, either may be chosen. The source of each is at its address, and on Maven Central under its
coordinates. To use another version of one, put that jar before this one on the class path.
Notices that the libraries carry themselves are kept beside this file, and in about.html.
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${rule}
${library.groupId}:${library.artifactId}:${library.version}
${library.url!}
Licence: ${entry.getValue()?join(" or ")}
<#list library.licenses as licence>
  ${licence.url!licence.name}
</#list>
<#list entry.getValue() as licence>
<#if withHolder[licence]??>
<#assign copyright = holders[library.artifactId]>

<#include "META-INF/licenses/${withHolder[licence]}/license.txt.ftl">
<#elseif !texts[licence]??>
<#stop "No text for the licence of ${library.artifactId}: ${licence}">
</#if>
</#list>
</#list>
<#list licenseMap as entry>
<#if entry.getValue()?size gt 0>
<#list texts[entry.getKey()]![] as text>

${rule}
<#include "META-INF/licenses/${text}/license.txt" parse=false>
</#list>
</#if>
</#list>
