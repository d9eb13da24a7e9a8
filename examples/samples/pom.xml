<?xml version="1.0" encoding="UTF-8"?>
<!-- The service that turns orders into invoices. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
    <modelVersion>4.0.0</modelVersion>

    <groupId>com.example.billing</groupId>
    <artifactId>invoice-service</artifactId>
    <version>2.4.0-SNAPSHOT</version>
    <name>Invoices &amp; credit notes</name>

    <properties>
        <maven.compiler.release>21</maven.compiler.release>
        <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    </properties>

    <dependencies>
        <dependency>
            <groupId>com.example.billing</groupId>
            <artifactId>tax-rules</artifactId>
            <version>1.9.2-SNAPSHOT</version> <!-- released along with this service -->
        </dependency>
        <dependency>
            <groupId>commons-logging</groupId>
            <artifactId>commons-logging</artifactId>
            <version>1.2</version>
        </dependency>

        <!-- Tests -->
        <dependency>
            <groupId>org.junit.jupiter</groupId>
            <artifactId>junit-jupiter</artifactId>
            <version>5.10.2</version>
            <scope>test</scope>
        </dependency>
    </dependencies>

    <build>
        <plugins>
            <plugin>
                <artifactId>maven-surefire-plugin</artifactId>
                <configuration combine.children='append'>
                    <argLine><![CDATA[-Xmx512m -Dinvoice.footer="<none>"]]></argLine>
                </configuration>
            </plugin>
        </plugins>
    </build>
</project>
