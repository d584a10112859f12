<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.heatsheet</groupId>
  <artifactId>heatsheet</artifactId>
  <version>1.2.0</version>
  <name>HeatSheet</name>
  <description>Heat-transfer functions for LibreOffice Calc</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Where LibreOffice and its SDK are. The profiles below know other usual places; -D overrides any of them. -->
    <libreoffice.home>/usr/lib/libreoffice</libreoffice.home>
    <libreoffice.sdk>${libreoffice.home}/sdk</libreoffice.sdk>
    <libreoffice.programs>${libreoffice.home}/program</libreoffice.programs>
    <libreoffice.uretypes>${libreoffice.programs}/types.rdb</libreoffice.uretypes>
    <libreoffice.officetypes>${libreoffice.programs}/types/offapi.rdb</libreoffice.officetypes>
    <commonmark.version>0.33.0</commonmark.version>
    <jmh.version>1.37</jmh.version>
    <!-- Each runs its share of the test classes, with offices of its own. -->
    <test.forks>2</test.forks>
    <test.options>-Duser.language=en -Dfile.encoding=UTF-8 -XX:+UseSerialGC</test.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.libreoffice</groupId>
      <artifactId>libreoffice</artifactId>
      <version>7.4.1</version>
      <scope>provided</scope>
    </dependency>
    <!-- UNO's named pipe, which the tools and tests use, does not load without it. -->
    <dependency>
      <groupId>org.libreoffice</groupId>
      <artifactId>unoloader</artifactId>
      <version>7.4.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <!-- For erf and erfc, which Commons Math computes by a slow continued fraction. -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
      <version>1.2</version>
    </dependency>
    <!-- For the build's own tools, which turn the manual into HTML. -->
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>${commonmark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-heading-anchor</artifactId>
      <version>${commonmark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>heatsheet</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>**/version.txt</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <includes>
          <include>**/version.txt</include>
        </includes>
        <filtering>true</filtering>
      </resource>
      <resource>
        <directory>src/tools/resources</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <release>8</release>
          <testRelease>17</testRelease>
          <showWarnings>true</showWarnings>
          <compilerArgs>
            <!-- Newer JDKs warn that release 8 is old; it is what many lab computers run. -->
            <arg>-Xlint:all,-options,-path,-processing</arg>
            <arg>-Werror</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>tools</id>
            <phase>compile</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release>17</release>
              <compileSourceRoots>
                <root>${project.basedir}/src/tools/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>${test.options}</argLine>
          <forkCount>${test.forks}</forkCount>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <!-- Shading replaces the jar, and must never be handed its own output. -->
          <forceCreation>true</forceCreation>
          <excludes>
            <exclude>org/heatsheet/tools/**</exclude>
          </excludes>
          <archive>
            <manifestEntries>
              <RegistrationClassName>org.heatsheet.calc.Registration</RegistrationClassName>
              <Automatic-Module-Name>org.heatsheet</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <minimizeJar>true</minimizeJar>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <relocations>
                <relocation>
                  <pattern>org.apache.commons</pattern>
                  <shadedPattern>org.heatsheet.shaded</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <!-- The licences go into the .oxt, in a folder for each library. -->
                  <artifact>org.apache.commons:*</artifact>
                  <excludes>
                    <exclude>META-INF/**</exclude>
                    <exclude>assets/**</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>idl</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <available property="sdk.found" file="${libreoffice.sdk}/bin" type="dir"/>
                <fail unless="sdk.found"
                      message="No LibreOffice SDK in ${libreoffice.sdk}. Install it (libreoffice-dev), or give -Dlibreoffice.home=... or -Dlibreoffice.sdk=..."/>
                <mkdir dir="${project.build.outputDirectory}"/>
                <copy file="${project.basedir}/idl/HeatSheet.idl" todir="${project.build.directory}" overwrite="true">
                  <filterset>
                    <filter token="REST" value="
                        [in] any r1, [in] any r2, [in] any r3, [in] any r4, [in] any r5, [in] any r6, [in] any r7,
                        [in] any r8, [in] any r9, [in] any r10, [in] any r11, [in] any r12, [in] any r13, [in] any r14,
                        [in] any r15, [in] any r16, [in] any r17, [in] any r18, [in] any r19, [in] any r20, [in] any r21,
                        [in] any r22, [in] any r23, [in] any r24, [in] any r25, [in] any r26, [in] any r27, [in] any r28,
                        [in] any r29, [in] any r30, [in] sequence&lt;any> more"/>
                  </filterset>
                </copy>
                <exec executable="${libreoffice.sdk}/bin/unoidl-write" failonerror="true">
                  <arg file="${libreoffice.uretypes}"/>
                  <arg file="${libreoffice.officetypes}"/>
                  <arg file="${project.build.directory}/HeatSheet.idl"/>
                  <arg file="${project.build.directory}/heatsheet.rdb"/>
                </exec>
                <exec executable="${libreoffice.sdk}/bin/javamaker" failonerror="true">
                  <arg line="-nD -Gc -O"/>
                  <arg file="${project.build.outputDirectory}"/>
                  <arg file="${project.build.directory}/heatsheet.rdb"/>
                  <arg value="-X"/>
                  <arg file="${libreoffice.uretypes}"/>
                  <arg value="-X"/>
                  <arg file="${libreoffice.officetypes}"/>
                </exec>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>oxt</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <pathconvert property="bundled" refid="maven.runtime.classpath"/>
                <pathconvert property="tools.classpath" refid="maven.compile.classpath"/>
                <!-- scripts/tool runs the other tools on this class path. -->
                <echo file="${project.build.directory}/tools.classpath" encoding="UTF-8" message="${tools.classpath}"/>
                <echo file="${project.build.directory}/libreoffice.programs" encoding="UTF-8" message="${libreoffice.programs}"/>
                <java classname="org.heatsheet.tools.packaging.Packager" classpathref="maven.compile.classpath"
                      fork="true" failonerror="true">
                  <arg file="${project.basedir}"/>
                  <arg file="${project.build.directory}"/>
                  <arg value="${project.version}"/>
                  <arg value="${bundled}"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <!-- The tests drive Calc with the tools, which the jar leaves out. The named pipe needs a native library. -->
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <argLine>${test.options} -XX:TieredStopAtLevel=1 "-Djava.library.path=${libreoffice.programs}" "-Dlibreoffice.programs=${libreoffice.programs}"</argLine>
          <environmentVariables>
            <LC_ALL>C.UTF-8</LC_ALL>
          </environmentVariables>
          <forkCount>${test.forks}</forkCount>
          <!-- The workbooks' tests are the longest, so they must not come last. -->
          <runOrder>reversealphabetical</runOrder>
          <failIfNoTests>true</failIfNoTests>
          <forkedProcessTimeoutInSeconds>3000</forkedProcessTimeoutInSeconds>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/*/java/**/*.java</include>
            </includes>
            <palantirJavaFormat>
              <version>2.103.0</version>
            </palantirJavaFormat>
          </java>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <configuration>
          <configLocation>config/checkstyle.xml</configLocation>
          <sourceDirectories>
            <sourceDirectory>src</sourceDirectory>
          </sourceDirectories>
          <includeResources>false</includeResources>
          <includeTestResources>false</includeTestResources>
          <consoleOutput>true</consoleOutput>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- For scripts/benchmark: generates JMH's harness, and writes the class path of the tests. -->
    <profile>
      <id>benchmark</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>org.openjdk.jmh</groupId>
                      <artifactId>jmh-generator-annprocess</artifactId>
                      <version>${jmh.version}</version>
                    </path>
                  </annotationProcessorPaths>
                  <generatedTestSourcesDirectory>${project.build.directory}/jmh</generatedTestSourcesDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>test-classpath</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <pathconvert property="test.classpath" refid="maven.test.classpath"/>
                    <echo file="${project.build.directory}/test.classpath" encoding="UTF-8" message="${test.classpath}"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>lib64</id>
      <activation>
        <file>
          <exists>/usr/lib64/libreoffice/sdk</exists>
        </file>
      </activation>
      <properties>
        <libreoffice.home>/usr/lib64/libreoffice</libreoffice.home>
      </properties>
    </profile>
    <profile>
      <id>windows</id>
      <activation>
        <os>
          <family>windows</family>
        </os>
      </activation>
      <properties>
        <libreoffice.home>${env.ProgramFiles}/LibreOffice</libreoffice.home>
      </properties>
    </profile>
    <profile>
      <id>mac</id>
      <activation>
        <os>
          <family>mac</family>
        </os>
      </activation>
      <properties>
        <libreoffice.home>/Applications/LibreOffice.app/Contents</libreoffice.home>
        <libreoffice.programs>${libreoffice.home}/MacOS</libreoffice.programs>
        <libreoffice.uretypes>${libreoffice.home}/Resources/ure/share/misc/types.rdb</libreoffice.uretypes>
        <libreoffice.officetypes>${libreoffice.home}/Resources/types/offapi.rdb</libreoffice.officetypes>
      </properties>
    </profile>
  </profiles>
</project>
