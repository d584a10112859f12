<draw:frame draw:style-name="frame" svg:x="${left}" svg:y="0.08cm" svg:width="${width}" svg:height="${height}">
  <draw:object draw:notify-on-update-of-ranges="${ranges}">
    <office:document office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.chart">
      <office:styles>
        <draw:stroke-dash draw:name="DASHED" draw:style="rect" draw:dots1="1" draw:dots1-length="0.2cm" draw:distance="0.1cm"/>
        <draw:stroke-dash draw:name="DOTTED" draw:style="rect" draw:dots1="1" draw:dots1-length="0.05cm" draw:distance="0.07cm"/>
      </office:styles>
      <office:automatic-styles>
        <style:style style:name="chart" style:family="chart">
          <style:graphic-properties draw:stroke="none" draw:fill="solid" draw:fill-color="#ffffff"/>
        </style:style>
        <style:style style:name="title" style:family="chart">
          <style:text-properties fo:font-size="10pt" fo:font-weight="bold" fo:color="#1f3a5f"/>
        </style:style>
        <style:style style:name="legend" style:family="chart">
          <style:graphic-properties draw:stroke="none" draw:fill="none"/>
          <style:text-properties fo:font-size="9pt"/>
        </style:style>
        <style:style style:name="plot" style:family="chart">
          <style:chart-properties chart:treat-empty-cells="leave-gap" chart:include-hidden-cells="true"/>
        </style:style>
        <style:style style:name="level" style:family="chart">
          <style:text-properties fo:font-size="9pt"/>
        </style:style>
        <style:style style:name="upright" style:family="chart">
          <style:chart-properties style:rotation-angle="90"/>
          <style:text-properties fo:font-size="9pt"/>
        </style:style>
        <style:style style:name="grid" style:family="chart">
          <style:graphic-properties svg:stroke-color="#e0e0e0"/>
        </style:style>
        <style:style style:name="wall" style:family="chart">
          <style:graphic-properties draw:stroke="solid" svg:stroke-color="#c0c0c0" draw:fill="none"/>
        </style:style>
        ${styles}
      </office:automatic-styles>
      <office:body>
        <office:chart>
          <chart:chart svg:width="${width}" svg:height="${height}" xlink:href=".." xlink:type="simple"
                       chart:class="chart:scatter" chart:style-name="chart">
            ${heading}
            ${legend}
            <chart:plot-area chart:style-name="plot" table:cell-range-address="${ranges}" chart:data-source-has-labels="row"
                             svg:x="1cm" svg:y="${plotTop}" svg:width="${plotWidth}" svg:height="${plotHeight}">
              ${region}
              <chart:axis chart:dimension="x" chart:name="primary-x" chart:style-name="x">
                <chart:title chart:style-name="level"><text:p>${x}</text:p></chart:title>
                <chart:grid chart:style-name="grid" chart:class="major"/>
              </chart:axis>
              <chart:axis chart:dimension="y" chart:name="primary-y" chart:style-name="y">
                <chart:title chart:style-name="upright"><text:p>${y}</text:p></chart:title>
                <chart:grid chart:style-name="grid" chart:class="major"/>
              </chart:axis>
              ${series}
              <chart:wall chart:style-name="wall"/>
            </chart:plot-area>
          </chart:chart>
        </office:chart>
      </office:body>
    </office:document>
  </draw:object>
  <svg:title>${title}</svg:title>
</draw:frame>
